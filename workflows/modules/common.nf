// What the modules share. Every value that goes into a command passes through quoted().

def quoted(value) {
    return "'" + value.toString().replace("'", "'\\''") + "'"
}

// A path input or a value of meta is one thing, or a list of them.
def asList(values) {
    return values instanceof Path || !(values instanceof Iterable) ? [values] : values.toList()
}

def words(values) {
    return asList(values).collect { value -> quoted(value) }.join(' ')
}

def option(name, values) {
    return asList(values ?: []).collect { value -> "${name} ${quoted(value)}" }.join(' ')
}

// A sample's reads. With meta.sample, that sample is taken from files that hold several.
// sarek, which also sets meta.patient, writes both names into its read groups, and has one sample in a file.
def readOptions(meta, reads, indexes) {
    return "${option('-i', reads)} ${option('--index', indexes)} ${option('--sample', meta.patient ? [] : meta.sample)} ${option('--name', [meta.id])}"
}

// The reads of a tumour's normal, which meta.normal names.
def normalOptions(meta, reads, indexes) {
    return "${option('--normal', reads)} ${option('--normal-index', indexes)} ${option('--normal-name', reads && meta.normal ? [meta.normal] : [])}"
}

// How many copies the sample has. Other pipelines write NA for a sex that is not known.
def ploidyOptions(meta) {
    return "${option('--ploidy', meta.ploidy ? [meta.ploidy] : [])} ${option('--haploid', meta.haploid instanceof CharSequence ? meta.haploid.toString().tokenize() : meta.haploid)} ${option('--sex', meta.sex in ['XX', 'XY', 'female', 'male'] ? [meta.sex] : [])}"
}

// The program, with three quarters of the task's memory as its heap: the rest is for the JVM itself.
def cliquesv(task) {
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 3).intdiv(4)}m" : ''
    return "CLIQUESV_OPTS=\"${heap} -XX:ActiveProcessorCount=${task.cpus} \${CLIQUESV_OPTS:-}\" cliquesv"
}

def recordVersion(task) {
    return "printf '\"%s\":\\n    cliquesv: %s\\n' ${quoted(task.process)} \"\$(cliquesv --version | cut -d' ' -f2)\" > versions.yml"
}

def stubOf(task, files) {
    def zipped = files.findAll { name -> name.toString().endsWith('.gz') }.collect { name -> "gzip </dev/null >${quoted(name)}; " }.join('')
    return "mkdir -p \"\$(dirname ${quoted(files.first())})\"; touch ${words(files)}; ${zipped}printf '\"%s\":\\n    cliquesv: stub\\n' ${quoted(task.process)} > versions.yml"
}

def prefixOf(task, meta) {
    return task.ext.prefix ?: tagOf(meta)
}

def tagOf(meta) {
    return meta.containsKey('part') ? "${meta.id}.${meta.part + 1}" : meta.id
}

def sampleOf(meta) {
    return meta.findAll { key, _value -> !(key in ['part', 'parts', 'score']) }
}

// Joins the parts of each sample, in their order, as soon as all of that sample's are there.
def bySample(parts) {
    return parts
        .map { row -> [groupKey(sampleOf(row[0]), row[0].parts), row] }
        .groupTuple()
        .map { key, rows -> [key.getGroupTarget()] + rows.sort(false) { row -> row[0].part }.collect { row -> row.drop(1) }.transpose() }
}
