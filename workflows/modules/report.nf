include { asList ; cliquesv ; option ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

// The calls are calls.vcf.gz, or a list of that and sv.vcf.gz. The segments may be [].
process CLIQUESV_REPORT {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(calls, stageAs: 'calls?/*'), path(significant, stageAs: 'input/significant.parquet'), path(segments, stageAs: 'input/segments.parquet')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val(meta), path("${prefix}.summary.json"), emit: summary
    tuple val(meta), path("${prefix}.cliquesv_mqc.json"), emit: multiqc
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${[asList(calls), ['calls', 'sv']].transpose().collect { vcf, name -> "ln -s ${quoted('../' + vcf)} input/${name}.vcf.gz" }.join('; ')}
    ${cliquesv(task)} report \\
        input \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} -t ${task.cpus} \\
        --summary ${quoted(prefix + '.summary.json')} --multiqc ${quoted(prefix + '.cliquesv_mqc.json')} \\
        -o ${quoted(prefix + '.html')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.html', prefix + '.summary.json', prefix + '.cliquesv_mqc.json'])}
    """
}
