// Reads and checks the sample sheet, as a spreadsheet may have saved it.

include { stageable } from './parameters'

def decode(sheet) {
    def bytes = sheet.bytes
    def mark = bytes.toList().take(2).collect { one -> one & 0xff }
    def encoding = mark in [[0xff, 0xfe], [0xfe, 0xff]] ? 'UTF-16' : mark.last() == 0 ? 'UTF-16LE' : mark.first() == 0 ? 'UTF-16BE' : 'UTF-8'
    def text = new String(bytes, encoding)
    if (text.contains('\ufffd')) {
        error("${sheet} is neither UTF-8 nor UTF-16 text: save it as 'CSV UTF-8'.")
    }
    return text.replace('\ufeff', '').replace('\u00a0', ' ')
}

def cells(line, separator) {
    return line.split("${separator}(?=(?:[^\"]*\"[^\"]*\")*[^\"]*\$)", -1).collect { cell ->
        def text = cell.trim()
        text.matches(/".*"/) ? text.substring(1, text.length() - 1).replace('""', '"').trim() : text
    }
}

// The rows under the header, each as a map from column to cell, with its line number.
def readRows(sheet) {
    def lines = sheet.size() < 2 ? [] : decode(sheet).readLines()
    def isHeader = { line, separator -> cells(line.toLowerCase(), separator).containsAll(['sample', 'reads']) }
    def separators = [',', ';', '\t']
    def first = lines.findIndexOf { line -> separators.any { separator -> isHeader.call(line, separator) } }
    if (first < 0) {
        error("${sheet} has no header with the columns 'sample' and 'reads': make its first row sample,reads.")
    }
    def separator = separators.find { candidate -> isHeader.call(lines[first], candidate) }
    def columns = cells(lines[first].toLowerCase(), separator).collect { name -> name.replaceAll(/[ -]+/, '_').replace('tumor_', 'tumour_') }
    def unknown = columns.findAll { name -> name && !(name in ['sample', 'reads', 'index', 'sex', 'ploidy', 'haploid', 'patient', 'status', 'purity', 'tumour_ploidy']) }
    if (unknown) {
        log.warn("${sheet}: these columns are ignored: ${unknown.join(', ')}. The known ones are sample, reads, index, sex, ploidy, haploid, patient, status, purity and tumour_ploidy.")
    }
    return lines
        .withIndex()
        .drop(first + 1)
        .findAll { line, _index -> !line.trim().startsWith('#') && cells(line, separator).any { cell -> cell } }
        .collect { line, index ->
            def row = cells(line, separator)
            if (row.drop(columns.size()).any { cell -> cell }) {
                error("${sheet}, line ${index + 1}: there are more cells than columns: put a cell that holds '${separator}' in double quotes.")
            }
            [columns, row].transpose().collectEntries() + [where: "${sheet}, line ${index + 1}"]
        }
}

// A relative path is looked for beside the sheet, and then from where Nextflow was started.
def locate(sheet, name, where) {
    def beside = sheet.resolveSibling(name)
    return stageable(!name.contains('://') && beside.exists() ? beside.toUriString() : name, where)
}

// The reads of one row, and their index; no index if there is none yet.
def readsOfRow(sheet, row) {
    if (!row.sample || !row.reads) {
        error("${row.where}: every row needs a sample and its reads.")
    }
    // A name becomes a folder, and a part of the names of Nextflow's own files.
    if (!row.sample.matches(/[\p{L}\p{N}][\p{L}\p{N} ._+-]*/) || row.sample in ['pipeline_info', 'cohort']) {
        error("${row.where}: the sample name '${row.sample}' cannot be used: begin with a letter or digit, go on with those, spaces and . _ + -, and avoid 'cohort' and 'pipeline_info'.")
    }
    def reads = locate(sheet, row.reads, row.where)
    if (!(reads.extension in ['bam', 'cram'])) {
        error("${row.where}: ${reads} is not named .bam or .cram: the pipeline needs reads that are aligned and sorted.")
    }
    def suffixes = reads.extension == 'bam' ? ['.bai', '.csi'] : ['.crai']
    def beside = [[reads.name, reads.baseName], suffixes].combinations().collect { name -> reads.resolveSibling(name.join()) }
    // Of several, the newest is least likely to be stale.
    return [reads, row.index ? locate(sheet, row.index, row.where) : beside.findAll { index -> index.exists() }.max { index -> index.lastModified() }]
}

// For each sample: its meta map, and the [reads, index] of each of its rows.
def readSamples(sheet) {
    def rows = readRows(sheet).collect { row -> row + [files: readsOfRow(sheet, row)] }
    if (!rows) {
        error("${sheet} lists no sample: add a row under its header.")
    }
    rows
        .groupBy { row -> [row.sample, row.files[0].toUriString()] }
        .values()
        .findAll { same -> same.size() > 1 }
        .each { same -> error("${same[1].where}: ${same[1].files[0]} is listed twice for ${same[1].sample}: list it once.") }
    return rows
        .groupBy { row -> row.sample }
        .collect { sample, own ->
            def role = roleOf(own, rows)
            // A tumour and its normal are one person, so what the sheet says of one holds for the other.
            def patient = rows.findAll { row -> row.patient && row.patient == own.first().patient }
            def partners = patient.findAll { row -> (row.status == '1') != (own.first().status == '1') }
            [[id: sample, haploid: haploidRegions(own) ?: haploidRegions(partners)] + (sexOf(own) ?: sexOf(partners)) + (ploidyOf(own) ?: ploidyOf(partners)) + role, own.collect { row -> row.files }]
        }
}

// As in sarek, a status of 1 marks a tumour. It is called against its patient's normal, or else alone as a mosaic.
def roleOf(own, rows) {
    def row = own.last()
    if (own.collect { one -> [one.patient ?: '', one.status ?: '0'] }.unique().size() > 1) {
        error("${row.where}: the rows of ${row.sample} give different patients or statuses: give each sample its own name.")
    }
    if (!((row.status ?: '0') in ['0', '1'])) {
        error("${row.where}: the status '${row.status}' is not known: write 0 for a normal and 1 for a tumour.")
    }
    if (row.status != '1') {
        return [:]
    }
    def normals = rows.findAll { other -> row.patient && other.patient == row.patient && other.status != '1' }.collect { other -> other.sample }.unique()
    if (normals.size() > 1) {
        error("${row.where}: the patient ${row.patient} has several normals (${normals.join(', ')}): keep one, or give them one name.")
    }
    def alike = rows.find { other -> row.patient && other.status != '1' && other.patient?.equalsIgnoreCase(row.patient) }
    if (!normals && alike) {
        error("${row.where}: the patient of ${row.sample} is ${row.patient}, but that of ${alike.sample} is ${alike.patient}: spell them alike.")
    }
    if (!normals) {
        log.warn("${row.where}: no normal has the patient of the tumour ${row.sample}, so it is called alone, inherited variants and all.")
    }
    return normals ? [normal: normals.first()] + figureOf(own, 'purity', 0.01, 1) + figureOf(own, 'tumour_ploidy', 0.5, 12) : [mosaic: true]
}

// A map with a tumour's figure in this column, or an empty one if it is not given.
def figureOf(rows, column, least, most) {
    def texts = rows.collect { row -> row[column]?.replace(',', '.') }.findAll { text -> text && text != 'NA' }.unique()
    if (texts.size() > 1 || texts.any { text -> !text.isBigDecimal() || text.toBigDecimal() < least || text.toBigDecimal() > most }) {
        error("${rows.last().where}: the ${column} of ${rows.last().sample} is '${texts.join("' and '")}': give one number from ${least} to ${most}, or leave it empty.")
    }
    return texts ? [(column): texts.first()] : [:]
}

// A map with the sample's sex, or an empty one if it is not given.
def sexOf(rows) {
    def names = [xx: 'XX', female: 'XX', xy: 'XY', male: 'XY']
    def given = rows
        .findAll { row -> row.sex && !(row.sex.toLowerCase() in ['na', 'n/a', 'unknown']) }
        .collect { row -> names[row.sex.toLowerCase()] ?: error("${row.where}: the sex '${row.sex}' is not known: write XX, XY, female or male, or leave it empty.") }
        .unique()
    if (given.size() > 1) {
        error("${rows.last().where}: the rows of ${rows.last().sample} give different sexes: give the same, or give it once.")
    }
    return given ? [sex: given.first()] : [:]
}

// The same for its ploidy.
def ploidyOf(rows) {
    def given = rows
        .findAll { row -> row.ploidy }
        .collect { row -> row.ploidy ==~ /[1-9]|1[0-2]/ ? row.ploidy.toInteger() : error("${row.where}: the ploidy '${row.ploidy}' is not known: write a whole number from 1 to 12, or leave it empty.") }
        .unique()
    if (given.size() > 1) {
        error("${rows.last().where}: the rows of ${rows.last().sample} give different ploidies: give the same, or give it once.")
    }
    return given ? [ploidy: given.first()] : [:]
}

def haploidRegions(rows) {
    def given = rows.collect { row -> (row.haploid ?: '').tokenize() }.findAll { regions -> regions }.unique()
    if (given.size() > 1) {
        error("${rows.last().where}: the rows of ${rows.last().sample} give different haploid regions: give the same, or give them once.")
    }
    return given ? given.first() : []
}
