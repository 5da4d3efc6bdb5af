include { cliquesv ; option ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

process CLIQUESV_ESTIMATEINSERT {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.json"), emit: json
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} estimate-insert \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        -o ${quoted(prefix + '.json')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.json'])}
    """
}
