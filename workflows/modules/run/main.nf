// One sample from its reads to its calls, in one task. This folder needs no other file, and can be copied alone.
// Its inputs have the shape of nf-core's MANTA_GERMLINE; meta.yml describes them.
process CLIQUESV_RUN {
    tag "${meta.id}"
    label 'process_medium'

    // No image is published: build it from containers/Dockerfile, or name another in ext.container.
    // The dot in its first part keeps Nextflow from putting docker.registry before the name.
    container "${task.ext.container ?: 'cliquesv.localhost/cliquesv:1.3.0'}"

    input:
    tuple val(meta), path(reads, stageAs: 'reads?/*'), path(indexes, stageAs: 'index?/*'), path(target_bed, stageAs: 'regions/*'), path(target_bed_tbi, stageAs: 'regions/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*')
    tuple val(meta3), path(fai, stageAs: 'reference/*')
    path exclude_bed, stageAs: 'exclude/*'

    output:
    tuple val(meta), path("${prefix}.sv.vcf.gz"), emit: sv_vcf
    tuple val(meta), path("${prefix}.sv.vcf.gz.{tbi,csi}"), emit: sv_vcf_tbi
    tuple val(meta), path("${prefix}.calls.vcf.gz"), emit: calls_vcf
    tuple val(meta), path("${prefix}.calls.vcf.gz.{tbi,csi}"), emit: calls_vcf_tbi
    tuple val(meta), path("${prefix}.copies.bed"), emit: copies_bed, optional: true
    tuple val(meta), path("${prefix}.copies.seg"), emit: copies_seg, optional: true
    tuple val(meta), path("${prefix}.report.html"), emit: html
    tuple val(meta), path("${prefix}.summary.json"), emit: summary
    tuple val(meta), path("${prefix}.cliquesv_mqc.json"), emit: multiqc
    path 'versions.yml', emit: versions
    tuple val("${task.process}"), val('cliquesv'), eval("sed -n 's/^ *cliquesv: //p' versions.yml"), emit: versions_cliquesv, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    prefix = task.ext.prefix ?: meta.id
    def quoted = { value -> "'" + value.toString().replace("'", "'\\''") + "'" }
    def option = { name, values -> (values instanceof Path ? [values] : values instanceof CharSequence ? values.toString().tokenize() : values ?: []).collect { value -> "${name} ${quoted.call(value)}" }.join(' ') }
    // sarek writes XX and XY, and raredisease has the codes of a pedigree file.
    def sex = [XX: 'XX', female: 'XX', '2': 'XX', XY: 'XY', male: 'XY', '1': 'XY'][meta.sex.toString()]
    def heap = task.memory ? "-Xmx${(task.memory.toMega() * 3).intdiv(4)}m" : ''
    """
    CLIQUESV_OPTS="${heap} -XX:ActiveProcessorCount=${task.cpus} \${CLIQUESV_OPTS:-}" cliquesv run \\
        ${option.call('-i', reads)} ${option.call('--index', indexes)} ${option.call('-r', fasta)} \\
        ${option.call('--region', target_bed)} ${option.call('--exclude', exclude_bed)} \\
        ${option.call('--ploidy', meta.ploidy?.toString())} ${option.call('--haploid', meta.haploid)} ${sex ? "--sex ${sex}" : ''} -t ${task.cpus} \\
        -o results \\
        ${task.ext.args ?: ''}

    shopt -s nullglob
    for file in results/{sv,calls}.vcf.gz* results/copies.* results/{report.html,summary.json,cliquesv_mqc.json}; do
        mv "\$file" ${quoted.call(prefix)}".\${file#results/}"
    done
    rm -r results/stages
    printf '"%s":\\n    cliquesv: %s\\n' ${quoted.call(task.process)} "\$(cliquesv --version | cut -d' ' -f2)" > versions.yml
    """

    stub:
    prefix = task.ext.prefix ?: meta.id
    """
    touch '${prefix.toString().replace("'", "'\\''")}'.{{sv,calls}.vcf.gz{,.tbi},copies.{bed,seg},report.html,summary.json,cliquesv_mqc.json}
    for file in ./*.vcf.gz; do gzip </dev/null >"\$file"; done
    printf '"%s":\\n    cliquesv: stub\\n' '${task.process}' > versions.yml
    """
}
