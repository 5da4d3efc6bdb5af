#!/usr/bin/env nextflow

include { CLIQUESV } from './workflows/cliquesv'
include { COHORT ; COHORT as SV_COHORT ; earlierCohort } from './workflows/cohort'
include { CLIQUESV_REPORTCOHORT } from './workflows/modules/report_cohort'
include { helpText ; checkedParameters } from './workflows/parameters'
include { readSamples } from './workflows/samplesheet'

workflow {
    if (params.help.toString() != 'false') {
        log.info(helpText())
    }
    else {
        options = checkedParameters()
        samples = readSamples(file(options.input))
        fasta = file(options.fasta)
        fasta_indexes = ['.fai', '.gzi'].collect { suffix -> fasta.resolveSibling(fasta.name + suffix) }.findAll { index -> index.exists() }
        regions = [options.regions, options.exclude].collect { name -> name ? file(name) : [] }

        earlier = earlierCohort(options, samples)
        // A tumour is called against the search of its normal.
        called = earlier.samples - samples.collect { sample -> sample[0].normal }

        CLIQUESV(channel.fromList(samples), [[id: 'reference'], fasta, fasta_indexes], regions, options + [called: called])
        versions = CLIQUESV.out.versions
        if (options.joint || options.cohort) {
            COHORT(CLIQUESV.out.calls, CLIQUESV.out.shards, CLIQUESV.out.reference, earlier.indels + [samples: earlier.samples])
            SV_COHORT(CLIQUESV.out.sv, CLIQUESV.out.shards, CLIQUESV.out.reference, earlier.structural + [samples: earlier.samples])
            CLIQUESV_REPORTCOHORT(SV_COHORT.out.vcf)
            versions = versions.mix(COHORT.out.versions, SV_COHORT.out.versions, CLIQUESV_REPORTCOHORT.out.versions)
        }
        versions
            .map { yaml -> yaml.text }
            .unique()
            .collectFile(name: 'versions.yml', sort: true, storeDir: "${options.outdir}/pipeline_info")
    }
}
