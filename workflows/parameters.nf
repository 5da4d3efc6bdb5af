// Help and checks for the parameters, from nextflow_schema.json. No plugin is needed.

def schemaProperties() {
    def schema = new groovy.json.JsonSlurper().parseText(file("${projectDir}/nextflow_schema.json").text)
    return schema['$defs'].values().collectEntries { group -> group['properties'] }
}

def helpText() {
    def rows = schemaProperties().collect { name, property ->
        def choices = property['enum'] ? " One of: ${property['enum'].join(', ')}." : ''
        def fallback = property['default'] ? " Default: ${property['default']}." : ''
        "  --${name.padRight(18)}${property.description}${choices}${fallback}"
    }
    return [
        'cliquesv: structural variants in paired-end short reads',
        '',
        '  nextflow run . --input samples.csv --fasta ref.fa --outdir out',
        '',
        rows.join('\n'),
        '',
        'Profiles: test, docker, podman, singularity, apptainer, slurm',
    ].join('\n')
}

// Values from the command line may be strings, whatever their type.
def typedValue(name, property, value) {
    def text = value.toString()
    if (property.type == 'boolean') {
        return text in ['true', 'false'] ? text == 'true' : error("--${name} must be true or false, not '${text}'.")
    }
    if (property.type in ['integer', 'number']) {
        def number = (property.type == 'integer' ? text.isInteger() : text.isBigDecimal()) ? text.toBigDecimal() : null
        if (number == null || number <= property.exclusiveMinimum || number >= property.exclusiveMaximum) {
            error("--${name} must be a${property.type == 'integer' ? ' whole' : ''} number between ${property.exclusiveMinimum} and ${property.exclusiveMaximum}, not '${text}'.")
        }
        return number
    }
    if (value instanceof Boolean) {
        error("--${name} needs a value.")
    }
    if (property['enum'] && !property['enum'].contains(text)) {
        error("--${name} must be one of ${property['enum'].join(', ')}, not '${text}'.")
    }
    if (name == 'known' && !text.find(property.pattern)) {
        error("--known must name a .vcf, .vcf.gz or .bcf file, not '${text}'.")
    }
    if (property.format == 'file-path') {
        stageable(text, "--${name}")
    }
    return text
}

// The file of this name, which must exist and be one that Nextflow's own scripts can stage.
def stageable(name, where) {
    def path = file(name, glob: false)
    if (path.toString().find(/[$`"\\*?\[\]{}\p{Cntrl}]/)) {
        error("${where}: the path ${path} has one of \$ ` \" \\ * ? [ ] { }, which Nextflow cannot stage: rename it, or link to it from a plain path.")
    }
    if (!path.exists() || path.isDirectory()) {
        error("${where}: there is no file ${path}.")
    }
    return path
}

def checkedParameters() {
    def known = schemaProperties()
    // A site's config sets parameters of its own. One on the command line is more likely mistyped.
    def unknown = params.keySet().findAll { name -> !known.containsKey(name) }
    def typed = unknown.find { name -> workflow.commandLine.tokenize(' =').contains("--${name}".toString()) }
    if (typed) {
        error("Unknown parameter --${typed}: see --help.")
    }
    if (unknown) {
        log.warn("These parameters mean nothing to cliquesv, and are ignored: ${unknown.join(', ')}.")
    }
    ['input', 'fasta', 'outdir'].each { name ->
        if (params[name] == null) {
            error("--${name} is required: see --help.")
        }
    }
    if ((params.joint.toString() == 'true' || params.cohort) && params.breakends.toString() == 'true') {
        error("--joint merges the records that --breakends takes apart: give only one of them.")
    }
    if (workflow.containerEngine && !params.container) {
        error("The ${workflow.containerEngine} profile needs --container: build the image as docs/pipeline.md says, and give its name.")
    }
    return known.collectEntries { name, property -> [name, params[name] == null ? null : typedValue(name, property, params[name])] }
}
