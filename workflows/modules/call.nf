include { asList ; cliquesv ; normalOptions ; option ; ploidyOptions ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf ; words } from './common'

// One shard of a sample. With a normal, the sample is its tumour, and the one VCF file has the somatic calls.
// Each input after the significant cliques may be []. The known alleles are a VCF file, or a list of that and its index.
process CLIQUESV_CALL {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(significant, stageAs: 'input/*'), path(segments, stageAs: 'input/*'), path(set_aside, stageAs: 'input/*'), path(bed, stageAs: 'regions/*'), path(normal, stageAs: 'normal?/*'), path(normal_indexes, stageAs: 'normal_index?/*'), path(normal_insert, stageAs: 'input/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')
    path known, stageAs: 'known/*'

    output:
    tuple val(meta), path("${prefix}.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.vcf.gz.{tbi,csi}"), emit: index
    tuple val(meta), path("${prefix}.capped.bed"), emit: capped
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.sv.vcf.gz"), emit: sv, optional: true
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} call \\
        ${words(significant)} ${option('--segments', segments)} ${option('--set-aside', set_aside)} \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${normalOptions(meta, normal, normal_indexes)} ${option('--normal-insert', normal_insert)} \\
        ${option('--region', bed)} ${ploidyOptions(meta)} ${option('--known', asList(known).take(1))} ${meta.mosaic ? '--mosaic' : ''} -t ${task.cpus} \\
        --capped ${quoted(prefix + '.capped.bed')} \\
        -o ${quoted(prefix + '.vcf.gz')} ${option('--sv-output', normal ? [] : [prefix + '.sv.vcf.gz'])} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.vcf.gz', prefix + '.vcf.gz.tbi', prefix + '.capped.bed', prefix + '.sv.vcf.gz'])}
    """
}
