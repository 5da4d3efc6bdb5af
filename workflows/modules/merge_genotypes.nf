include { asList ; cliquesv ; option ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

// With meta.sites_first, the first file lists the sites to write.
process CLIQUESV_MERGEGENOTYPES {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(vcfs, stageAs: 'input?/*')

    output:
    tuple val(meta), path("${prefix}.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.vcf.gz.{tbi,csi}"), emit: index
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    def sites = asList(vcfs).take(meta.sites_first ? 1 : 0)
    """
    printf '%s\\n' ${words(asList(vcfs).drop(sites.size()))} >inputs.txt
    ${cliquesv(task)} merge-genotypes \\
        --file-list inputs.txt ${option('--sites', sites)} \\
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
