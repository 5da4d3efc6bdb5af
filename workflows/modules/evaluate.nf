include { cliquesv ; option ; prefixOf ; quoted ; recordVersion ; stubOf ; tagOf ; words } from './common'

process CLIQUESV_EVALUATE {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(calls, stageAs: 'calls?/*'), path(truth, stageAs: 'truth/*'), path(confident, stageAs: 'regions/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.json"), emit: json
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} evaluate \\
        ${words(calls)} ${option('--truth', truth)} ${option('--confident', confident)} ${option('-r', fasta)} \\
        -o ${quoted(prefix + '.json')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.json'])}
    """
}
