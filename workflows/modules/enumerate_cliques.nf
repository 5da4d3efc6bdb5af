include { cliquesv ; option ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

// With meta.score, the cliques are scored here, and go straight to CLIQUESV_FDR.
process CLIQUESV_ENUMERATECLIQUES {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(insert), path(bed, stageAs: 'regions/*'), path(placements, stageAs: 'placements/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')
    val evidence

    output:
    tuple val(meta), path("${prefix}.cliques.parquet"), emit: parquet
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.reads"), emit: set_aside
    tuple val(meta), path("${prefix}.depth.parquet"), path("${prefix}.alleles.parquet"), emit: counts, optional: true
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    counts = evidence == 'pairs' ? '' : "--depth ${quoted(prefix + '.depth.parquet')} --alleles ${quoted(prefix + '.alleles.parquet')}"
    """
    ${cliquesv(task)} enumerate-cliques \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${option('--insert', insert)} ${option('--region', bed)} ${option('--placements', placements)} \\
        --evidence ${quoted(evidence)} ${meta.score ? '--score' : ''} -t ${task.cpus} \\
        -o ${quoted(prefix + '.cliques.parquet')} --set-aside ${quoted(prefix + '.reads')} ${counts} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.cliques.parquet', prefix + '.reads'] + (evidence == 'pairs' ? [] : [prefix + '.depth.parquet', prefix + '.alleles.parquet']))}
    """
}
