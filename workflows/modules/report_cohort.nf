include { cliquesv ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf } from './common'

process CLIQUESV_REPORTCOHORT {
    tag "${tagOf(meta)}"
    label 'process_single'

    input:
    tuple val(meta), path(vcf, stageAs: 'input/*')

    output:
    tuple val(meta), path("${prefix}/cohort.html"), emit: html
    tuple val(meta), path("${prefix}/cohort_mqc.json"), emit: multiqc
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} report-cohort ${quoted(vcf)} -o ${quoted(prefix)} ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '/cohort.html', prefix + '/cohort_mqc.json'])}
    """
}
