include { cliquesv ; option ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_MERGESITES {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(vcfs, stageAs: 'input?/*')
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
    """
    printf '%s\\n' ${words(vcfs)} >inputs.txt
    ${cliquesv(task)} merge-sites \\
        --file-list inputs.txt ${option('-r', fasta)} \\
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
