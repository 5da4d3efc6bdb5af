include { cliquesv ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_SCORECLIQUES {
    tag "${tagOf(meta)}"
    label 'process_single'

    input:
    tuple val(meta), path(cliques, stageAs: 'input/*')

    output:
    tuple val(meta), path("${prefix}.scored.parquet"), emit: parquet
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} score-cliques \\
        ${words(cliques)} \\
        -o ${quoted(prefix + '.scored.parquet')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.scored.parquet'])}
    """
}
