include { cliquesv ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_FDR {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(scored, stageAs: 'input/*')

    output:
    tuple val(meta), path("${prefix}.parquet"), emit: parquet
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} fdr \\
        ${words(scored)} \\
        -o ${quoted(prefix + '.parquet')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.parquet'])}
    """
}
