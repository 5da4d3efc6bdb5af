include { cliquesv ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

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
    """
    ${cliquesv(task)} merge-genotypes \\
        ${words(vcfs)} \\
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
