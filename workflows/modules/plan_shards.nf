include { cliquesv ; option ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

process CLIQUESV_PLANSHARDS {
    tag "${tagOf(meta)}"
    label 'process_single'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')
    tuple path(regions, stageAs: 'regions/*'), path(exclude, stageAs: 'exclude/*')
    val count // 0 for one shard for each contig

    output:
    tuple val(meta), path('shard-*.bed'), emit: beds
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    """
    ${cliquesv(task)} plan-shards \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${count ? "-n ${count}" : '--by-contig'} ${option('--region', regions)} ${option('--exclude', exclude)} \\
        -o . \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    """
    ${stubOf(task, ['shard-00001.bed', 'shard-00002.bed'])}
    """
}
