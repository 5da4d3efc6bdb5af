include { asList ; cliquesv ; option ; ploidyOptions ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf ; words } from './common'

// One shard of a tumour against its normal.
// The tumour's significant cliques are one file, or a list of that and the reads that each shard's search set aside.
// A file of known alleles may be among the reference's indexes.
process CLIQUESV_CALLSOMATIC {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(significant, stageAs: 'input/*'), path(bed, stageAs: 'regions/*'), path(normal, stageAs: 'normal?/*'), path(normal_indexes, stageAs: 'normal_index?/*'), path(normal_insert, stageAs: 'input/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.vcf.gz.{tbi,csi}"), emit: index
    tuple val(meta), path("${prefix}.capped.bed"), emit: capped
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    def known = asList(fasta_indexes).findAll { one -> one.name.matches(/(?i).*\.(vcf|vcf\.b?gz|bcf)/) }
    """
    ${cliquesv(task)} call \\
        ${words(asList(significant).take(1))} ${option('--set-aside', asList(significant).drop(1))} \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${option('--region', bed)} ${ploidyOptions(meta)} ${option('--known', known)} -t ${task.cpus} \\
        ${option('--normal', normal)} ${option('--normal-index', normal_indexes)} ${option('--normal-insert', normal_insert)} \\
        --capped ${quoted(prefix + '.capped.bed')} \\
        -o ${quoted(prefix + '.vcf.gz')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.vcf.gz', prefix + '.vcf.gz.tbi', prefix + '.capped.bed'])}
    """
}
