// One or more samples, from their reads to their calls.

include { CLIQUESV_CALL ; CLIQUESV_CALL as CLIQUESV_CALLSOMATIC } from './modules/call'
include { CLIQUESV_COLLECTPLACEMENTS } from './modules/collect_placements'
include { CLIQUESV_ENUMERATECLIQUES } from './modules/enumerate_cliques'
include { CLIQUESV_ESTIMATEINSERT } from './modules/estimate_insert'
include { CLIQUESV_FDR } from './modules/fdr'
include { CLIQUESV_GATHER ; CLIQUESV_GATHER as GATHER_SV ; CLIQUESV_GATHER as GATHER_SOMATIC } from './modules/gather'
include { CLIQUESV_INDEX as INDEX_READS ; CLIQUESV_INDEX as INDEX_FASTA } from './modules/index'
include { CLIQUESV_PLANSHARDS } from './modules/plan_shards'
include { CLIQUESV_REPORT } from './modules/report'
include { CLIQUESV_REPORTSOMATIC } from './modules/report_somatic'
include { CLIQUESV_SEGMENT ; CLIQUESV_SEGMENT as SEGMENT_SOMATIC } from './modules/segment'
include { asList ; sampleOf ; bySample } from './modules/common'

workflow CLIQUESV {
    take:
    samples // channel: [meta, [[reads, index or null], ...]]
    genome // [meta, fasta, [its .fai and .gzi, if it has them]]
    regions // [BED to search or [], BED to leave out or []]
    options // [shards: number, per_chromosome: boolean, evidence: 'all' or 'pairs', and optionally known: a VCF file, and called: the samples that need only their shards]

    main:
    needed = genome[1].name.matches(/.*\.b?gz/) ? 2 : 1
    INDEX_FASTA(genome[2].size() < needed ? channel.of(genome.take(2)) : channel.empty())
    reference = genome[2].size() < needed
        ? INDEX_FASTA.out.index.map { meta, indexes -> [meta, genome[1], indexes] }.first()
        : channel.value(genome)

    files = samples.flatMap { meta, rows ->
        rows.withIndex().collect { row, number -> [meta + [part: number, parts: rows.size()], row[0], row[1]] }
    }
    unindexed = files.filter { _meta, _reads, index -> !index }.map { meta, reads, _index -> [meta, reads] }
    INDEX_READS(unindexed)
    alignments = bySample(files.filter { _meta, _reads, index -> index }.mix(unindexed.join(INDEX_READS.out.index)))

    CLIQUESV_ESTIMATEINSERT(alignments, reference)
    CLIQUESV_PLANSHARDS(alignments, reference, regions, options.per_chromosome ? 0 : options.shards)
    shards = alignments
        .join(CLIQUESV_ESTIMATEINSERT.out.json)
        .join(CLIQUESV_PLANSHARDS.out.beds)
        .flatMap { meta, reads, indexes, insert, beds ->
            asList(beds).withIndex().collect { bed, number -> [meta + [part: number, parts: asList(beds).size()], reads, indexes, insert, bed] }
        }

    unsearched = shards.filter { shard -> !(shard[0].id in (options.called ?: [])) }

    // Other placements of a read may come from anywhere, so a search of part of the genome collects them in one task.
    sources = options.evidence != 'pairs'
        ? channel.empty()
        : regions.any { bed -> bed }
            ? alignments.filter { sample -> !(sample[0].id in (options.called ?: [])) }.map { meta, reads, indexes -> [meta + [part: 0, parts: 1], reads, indexes, []] }
            : unsearched.map { meta, reads, indexes, _insert, bed -> [meta, reads, indexes, bed] }
    CLIQUESV_COLLECTPLACEMENTS(sources, reference)
    placements = options.evidence == 'pairs'
        ? bySample(CLIQUESV_COLLECTPLACEMENTS.out.parquet)
        : alignments.map { meta, _reads, _indexes -> [meta, []] }

    keyed = unsearched.map { shard -> [sampleOf(shard[0]), shard] }
    CLIQUESV_ENUMERATECLIQUES(keyed.combine(placements, by: 0).map { _sample, shard, tables -> [shard[0] + [score: true]] + shard.drop(1) + [tables] }, reference, options.evidence)
    CLIQUESV_FDR(bySample(CLIQUESV_ENUMERATECLIQUES.out.parquet))
    counts = bySample(CLIQUESV_ENUMERATECLIQUES.out.counts)
    CLIQUESV_SEGMENT(counts.filter { sample -> !sample[0].normal }.map { sample -> sample + [[], []] }, reference)
    paired = counts.filter { sample -> sample[0].normal }.map { sample -> [sample[0].normal, sample] }
    SEGMENT_SOMATIC(paired.combine(counts.map { sample -> [sample[0].id, sample.drop(1)] }, by: 0).map { _name, tumour, normal -> tumour + normal }, reference)
    // The paper's method counts nothing, and so has no segments.
    segments = options.evidence == 'pairs' ? alignments.map { sample -> [sample[0], []] } : CLIQUESV_SEGMENT.out.parquet.mix(SEGMENT_SOMATIC.out.parquet)
    found = CLIQUESV_FDR.out.parquet.join(segments).join(bySample(CLIQUESV_ENUMERATECLIQUES.out.set_aside))
    searched = keyed.combine(found, by: 0).map { _sample, shard, significant, copies, set_aside -> shard.take(3) + [significant, copies, set_aside, shard[4]] }
    known = options.known ? [file(options.known), file(options.known + '.tbi')].findAll { one -> one.exists() } : []
    CLIQUESV_CALL(searched.filter { shard -> !shard[0].normal }.map { shard -> shard + [[], [], []] }, reference, known)

    normals = alignments.join(CLIQUESV_ESTIMATEINSERT.out.json).map { meta, reads, indexes, insert -> [meta.id, [reads, indexes, insert]] }
    tumours = searched.filter { shard -> shard[0].normal }.map { shard -> [shard[0].normal, shard] }
    CLIQUESV_CALLSOMATIC(tumours.combine(normals, by: 0).map { _name, shard, normal -> shard + normal }, reference, known)
    GATHER_SOMATIC(bySample(CLIQUESV_CALLSOMATIC.out.vcf.join(CLIQUESV_CALLSOMATIC.out.capped)))

    CLIQUESV_GATHER(bySample(CLIQUESV_CALL.out.vcf.join(CLIQUESV_CALL.out.capped)))
    GATHER_SV(bySample(CLIQUESV_CALL.out.sv).map { meta, vcfs -> [meta, vcfs, []] })
    both = CLIQUESV_GATHER.out.vcf.join(GATHER_SV.out.vcf).map { meta, indels, all -> [meta, [indels, all]] }
    described = alignments.join(both).join(CLIQUESV_FDR.out.parquet).join(segments)
    CLIQUESV_REPORT(described, reference)
    pairs = alignments
        .join(GATHER_SOMATIC.out.vcf)
        .join(CLIQUESV_FDR.out.parquet)
        .join(segments)
        .map { tumour -> [tumour[0].normal, tumour] }
        .combine(described.map { meta, reads, indexes, calls, significant, copies -> [meta.id, [reads, indexes, calls[0], calls[1], significant, copies]] }, by: 0)
    CLIQUESV_REPORTSOMATIC(pairs.map { _name, tumour, normal -> tumour + normal }, reference)

    versions = CLIQUESV_ESTIMATEINSERT.out.versions.mix(
        INDEX_FASTA.out.versions,
        INDEX_READS.out.versions,
        CLIQUESV_PLANSHARDS.out.versions,
        CLIQUESV_COLLECTPLACEMENTS.out.versions,
        CLIQUESV_ENUMERATECLIQUES.out.versions,
        CLIQUESV_FDR.out.versions,
        CLIQUESV_SEGMENT.out.versions,
        SEGMENT_SOMATIC.out.versions,
        CLIQUESV_CALL.out.versions,
        CLIQUESV_GATHER.out.versions,
        GATHER_SV.out.versions,
        CLIQUESV_CALLSOMATIC.out.versions,
        GATHER_SOMATIC.out.versions,
        CLIQUESV_REPORT.out.versions,
        CLIQUESV_REPORTSOMATIC.out.versions,
    )

    emit:
    calls = CLIQUESV_GATHER.out.vcf // [meta, calls.vcf.gz]
    shards = shards.filter { shard -> !shard[0].normal } // [meta with part and parts, reads, indexes, insert.json, BED]
    reference = reference // value: [meta, fasta, indexes]
    versions = versions
    sv = GATHER_SV.out.vcf // [meta, sv.vcf.gz]
    somatic = GATHER_SOMATIC.out.vcf // [meta of a tumour, somatic.vcf.gz]
}
