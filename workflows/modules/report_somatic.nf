include { cliquesv ; normalOptions ; option ; prefixOf ; quoted ; readOptions ; recordVersion ; stubOf ; tagOf } from './common'

// The report of a tumour and its normal. Its input folder is laid out as that of 'cliquesv run --normal'.
process CLIQUESV_REPORTSOMATIC {
    tag "${tagOf(meta)}"
    label 'process_low'

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(somatic, stageAs: 'input/somatic.vcf.gz'), path(significant, stageAs: 'input/tumour.significant.parquet'), path(segments, stageAs: 'input/tumour.segments.parquet'), path(normal, stageAs: 'normal?/*'), path(normal_indexes, stageAs: 'normal_index?/*'), path(normal_calls, stageAs: 'input/calls.vcf.gz'), path(normal_sv, stageAs: 'input/sv.vcf.gz'), path(normal_significant, stageAs: 'input/significant.parquet'), path(normal_segments, stageAs: 'input/segments.parquet')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fasta_indexes, stageAs: 'reference/*')

    output:
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val(meta), path("${prefix}.summary.json"), emit: summary
    tuple val(meta), path("${prefix}.cliquesv_mqc.json"), emit: multiqc
    tuple val(meta), path("${prefix}.somatic.copies.bed"), emit: bed
    tuple val(meta), path("${prefix}.somatic.copies.seg"), emit: seg
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = prefixOf(task, meta)
    """
    ${cliquesv(task)} report \\
        input \\
        ${readOptions(meta, reads, indexes)} ${option('-r', fasta)} -t ${task.cpus} \\
        ${normalOptions(meta, normal, normal_indexes)} \\
        --summary ${quoted(prefix + '.summary.json')} --multiqc ${quoted(prefix + '.cliquesv_mqc.json')} \\
        --bed ${quoted(prefix + '.somatic.copies.bed')} --seg ${quoted(prefix + '.somatic.copies.seg')} \\
        -o ${quoted(prefix + '.html')} \\
        ${task.ext.args ?: ''}
    ${recordVersion(task)}
    """

    stub:
    prefix = prefixOf(task, meta)
    """
    ${stubOf(task, [prefix + '.html', prefix + '.summary.json', prefix + '.cliquesv_mqc.json', prefix + '.somatic.copies.bed', prefix + '.somatic.copies.seg'])}
    """
}
