#!/usr/bin/env nextflow

include { CLIQUESV } from './workflows/cliquesv'
include { COHORT ; COHORT as SV_COHORT } from './workflows/cohort'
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

        CLIQUESV(channel.fromList(samples), [[id: 'reference'], fasta, fasta_indexes], regions, options)
        versions = CLIQUESV.out.versions
        if (options.joint) {
            COHORT(CLIQUESV.out.calls, CLIQUESV.out.shards, CLIQUESV.out.reference)
            SV_COHORT(CLIQUESV.out.sv, CLIQUESV.out.shards, CLIQUESV.out.reference)
            versions = versions.mix(COHORT.out.versions, SV_COHORT.out.versions)
        }
        versions
            .map { yaml -> yaml.text }
            .unique()
            .collectFile(name: 'versions.yml', sort: true, storeDir: "${options.outdir}/pipeline_info")
    }
}
