include { cliquesv ; option ; ploidyOptions ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

// With the tables of a normal, the sample is its tumour; else those are [].
process CLIQUESV_SEGMENT {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(depth, stageAs: 'input/*'), path(alleles, stageAs: 'input/*'), path(normal_depth, stageAs: 'normal/*'), path(normal_alleles, stageAs: 'normal/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.parquet"), emit: parquet
    tuple val(meta), path("${prefix}.copies.bed"), emit: bed, optional: true
    tuple val(meta), path("${prefix}.copies.seg"), emit: seg, optional: true
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    // Those of a tumour are written with its report, once its junctions have placed their ends.
    texts = normal_alleles ? '' : "--bed ${quoted(prefix + '.copies.bed')} --seg ${quoted(prefix + '.copies.seg')}"
    """
    ${cliquesv(task)} segment \\
        --depth ${words(depth)} --alleles ${words(alleles)} \\
        ${option('--normal-depth', normal_depth)} ${option('--normal-alleles', normal_alleles)} \\
        ${option('--purity', normal_alleles && meta.purity ? [meta.purity] : [])} ${option('--tumour-ploidy', normal_alleles && meta.tumour_ploidy ? [meta.tumour_ploidy] : [])} \\
        ${option('-r', fasta)} ${ploidyOptions(meta)} -t ${task.cpus} \\
        -o ${quoted(prefix + '.parquet')} ${texts} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.parquet', prefix + '.copies.bed', prefix + '.copies.seg'])}
    """
}
