include { asList ; cliquesv ; option ; ploidyOptions ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

// The sites are one file. Its index may follow, and then the sites at which the sample was genotyped before.
process CLIQUESV_GENOTYPE {
    tag "${tagOf(meta)}"
    label 'process_medium'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(insert), path(bed, stageAs: 'regions/*'), path(sites, stageAs: 'input?/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.vcf.gz.{tbi,csi}"), emit: index
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    def given = asList(sites)
    """
    ${given[1] ? "cp ${quoted(given[1])} \"\$(dirname ${quoted(given[0])})\"" : ''}
    ${cliquesv(task)} genotype \\
        ${option('--sites', given[0])} ${option('--except', given[2])} \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} \\
        ${option('--insert', insert)} ${option('--region', bed)} ${ploidyOptions(meta)} ${meta.mosaic ? '--mosaic' : ''} -t ${task.cpus} \\
        -o ${quoted(prefix + '.vcf.gz')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.vcf.gz', prefix + '.vcf.gz.tbi'])}
    """
}
