include { cliquesv ; option ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

process CLIQUESV_COLLECTPLACEMENTS {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(bed, stageAs: 'regions/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.placements.parquet"), emit: parquet
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} collect-placements \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${option('--region', bed)} -t ${task.cpus} \\
        -o ${quoted(prefix + '.placements.parquet')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.placements.parquet'])}
    """
}
