include { cliquesv ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_INDEX {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(input, stageAs: 'input/*')

    output:
    tuple val(meta), path('*.{csi,crai,fai,gzi}'), emit: index
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    """
    ${cliquesv(task)} index \\
        ${words(input)} \\
        -o . \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    """
    ${stubOf(task, ['stub.csi'])}
    """
}
