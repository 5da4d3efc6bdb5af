// Every sample genotyped at the calls of all. The samples of an earlier cohort are genotyped only at the new sites.

include { CLIQUESV_GATHER as GATHER_GENOTYPES } from './modules/gather'
include { CLIQUESV_GENOTYPE } from './modules/genotype'
include { CLIQUESV_MERGEGENOTYPES } from './modules/merge_genotypes'
include { CLIQUESV_MERGESITES } from './modules/merge_sites'
include { bySample } from './modules/common'
include { stageable } from './parameters'

// The samples of the folder that --cohort names, and for each kind of file its sites and its genotypes.
def earlierCohort(options, samples) {
    if (!options.cohort) {
        return [samples: [], indels: [:], structural: [:]]
    }
    def folder = file(options.cohort, glob: false)
    if (folder.normalize() == file(options.outdir, glob: false).resolve('cohort').normalize()) {
        error("--cohort ${folder} would be overwritten: give another --outdir.")
    }
    def files = ['', 'sv.'].collect { kind ->
        ['sites', 'genotypes'].collectEntries { name -> [name, stageable(folder.resolve("${kind}${name}.vcf.gz").toString(), '--cohort')] }
    }
    def names = files[0].genotypes.withInputStream { zipped ->
        new java.util.zip.GZIPInputStream(zipped).newReader('UTF-8').find { line -> line.startsWith('#CHROM') }
    }?.tokenize('\t')?.drop(9) ?: error("--cohort: ${files[0].genotypes} has no samples: give the folder 'cohort' of a run with --joint.")
    def lacking = names - samples.collect { sample -> sample[0].id }
    if (lacking) {
        error("The sample sheet lacks ${lacking.take(5).join(', ')} of --cohort: list the earlier samples too, since they are genotyped at the new sites.")
    }
    return [samples: names.toSet(), indels: files[0], structural: files[1]]
}

// The files of all samples, after some others.
def ofCohort(files, others) {
    return files
        .toSortedList { a, b -> a[0].id <=> b[0].id }
        .map { rows -> [[id: 'cohort'], others.findAll() + rows.collect { row -> row[1] }] }
        .filter { row -> row[1] }
}

workflow COHORT {
    take:
    calls // channel: [meta, calls.vcf.gz]
    shards // channel: [meta with part and parts, reads, indexes, insert.json, BED]
    reference // value: [meta, fasta, indexes]
    earlier // [samples: their names, sites: a file, genotypes: a file], of which a new cohort has no files

    main:
    CLIQUESV_MERGESITES(ofCohort(calls, [earlier.sites]), reference)
    sites = CLIQUESV_MERGESITES.out.vcf.join(CLIQUESV_MERGESITES.out.index).map { _meta, vcf, index -> [vcf, index] }
    CLIQUESV_GENOTYPE(
        shards.combine(sites).map { row -> row.take(5) + [row.drop(5) + (row[0].id in earlier.samples ? [earlier.sites] : [])] },
        reference,
    )
    GATHER_GENOTYPES(bySample(CLIQUESV_GENOTYPE.out.vcf).map { meta, vcfs -> [meta, vcfs, []] })
    CLIQUESV_MERGEGENOTYPES(
        ofCohort(GATHER_GENOTYPES.out.vcf, [earlier.genotypes]).combine(sites).map { meta, vcfs, vcf, _index -> [meta + [sites_first: true], [vcf] + vcfs] }
    )

    emit:
    vcf = CLIQUESV_MERGEGENOTYPES.out.vcf
    versions = CLIQUESV_MERGESITES.out.versions.mix(CLIQUESV_GENOTYPE.out.versions, GATHER_GENOTYPES.out.versions, CLIQUESV_MERGEGENOTYPES.out.versions)
}
