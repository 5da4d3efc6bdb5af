include { cliquesv ; option ; ploidyOptions ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_SEGMENT {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(depth, stageAs: 'input/*'), path(alleles, stageAs: 'input/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.parquet"), emit: parquet
    tuple val(meta), path("${prefix}.copies.bed"), emit: bed
    tuple val(meta), path("${prefix}.copies.seg"), emit: seg
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} segment \\
        --depth ${words(depth)} --alleles ${words(alleles)} \\
        ${option('-r', fasta)} ${ploidyOptions(meta)} -t ${task.cpus} \\
        -o ${quoted(prefix + '.parquet')} --bed ${quoted(prefix + '.copies.bed')} --seg ${quoted(prefix + '.copies.seg')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.parquet', prefix + '.copies.bed', prefix + '.copies.seg'])}
    """
}
