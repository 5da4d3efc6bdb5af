include { asList ; cliquesv ; option ; ploidyOptions ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf ; words } from './common'

// The significant cliques are one file, or a list of that and the reads that each shard's search set aside.
// A file of known alleles may be among the reference's indexes.
process CLIQUESV_CALL {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(significant, stageAs: 'input/*'), path(bed, stageAs: 'regions/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.vcf.gz.{tbi,csi}"), emit: index
    tuple val(meta), path("${prefix}.capped.bed"), emit: capped
    path 'versions.yml', emit: versions
    tuple val(meta), path("${prefix}.sv.vcf.gz"), emit: sv

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    def known = asList(fasta_indexes).findAll { one -> one.name.matches(/(?i).*\.(vcf|vcf\.b?gz|bcf)/) }
    """
    ${cliquesv(task)} call \\
        ${words(asList(significant).take(1))} ${option('--set-aside', asList(significant).drop(1))} \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${option('--region', bed)} ${ploidyOptions(meta)} ${option('--known', known)} ${meta.mosaic ? '--mosaic' : ''} -t ${task.cpus} \\
        --capped ${quoted(prefix + '.capped.bed')} \\
        -o ${quoted(prefix + '.vcf.gz')} --sv-output ${quoted(prefix + '.sv.vcf.gz')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.vcf.gz', prefix + '.vcf.gz.tbi', prefix + '.capped.bed', prefix + '.sv.vcf.gz'])}
    """
}
