name: cliquesv_run
description: Call and genotype the structural variants of one sample from paired-end short reads
keywords: [structural variants, deletion, insertion, duplication, inversion, translocation, germline]
tools:
  - cliquesv:
      description: A structural variant caller that builds on the cliques of CLEVER
      doi: 10.1093/bioinformatics/bts566
      licence: [MIT]
input:
  - - meta:
        type: map
        description: |
          The sample, as in `[id: 'son', sex: 'XY']`. `sex` (XX, XY, female, male, or 2 and 1 as in a pedigree file)
          of a male needs GRCh37, GRCh38 or T2T-CHM13. For another reference, `haploid` gives the regions that have one
          copy, as a list or separated by spaces. `ploidy` is the number of haplotypes, if it is not 2.
    - reads: { type: file, description: One or more files of this one sample, pattern: "*.{bam,cram}" }
    - indexes: { type: file, description: "An index for each, or [] to have them made", pattern: "*.{bai,csi,crai}" }
    - target_bed: { type: file, description: "The regions to search, or [] for all", pattern: "*.{bed,bed.gz,interval_list}" }
    - target_bed_tbi: { type: file, description: "Not needed, and may be []", pattern: "*.tbi" }
  - - meta2: { type: map, description: The reference }
    - fasta: { type: file, description: The reference that the reads were aligned to, pattern: "*.{fa,fasta,fa.gz}" }
  - - meta3: { type: map, description: The reference's index }
    - fai: { type: file, description: "Its .fai, with the .gzi if it is bgzipped, or []", pattern: "*.{fai,gzi}" }
  - - exclude_bed: { type: file, description: "The regions to leave out, or []", pattern: "*.{bed,tsv}" }
output:
  - sv_vcf:
      - meta: { type: map, description: The sample }
      - "${prefix}.sv.vcf.gz": { type: file, description: Every kind of variant from 50 bp; it stands for Manta's diploid_sv_vcf }
  - sv_vcf_tbi:
      - meta: { type: map, description: The sample }
      - "${prefix}.sv.vcf.gz.{tbi,csi}": { type: file, description: Its index }
  - calls_vcf:
      - meta: { type: map, description: The sample }
      - "${prefix}.calls.vcf.gz": { type: file, description: Deletions and insertions of 20 bp to 50 kb }
  - calls_vcf_tbi:
      - meta: { type: map, description: The sample }
      - "${prefix}.calls.vcf.gz.{tbi,csi}": { type: file, description: Its index }
  - copies_bed:
      - meta: { type: map, description: The sample }
      - "${prefix}.copies.bed": { type: file, description: The genome's segments with their copies }
  - copies_seg:
      - meta: { type: map, description: The sample }
      - "${prefix}.copies.seg": { type: file, description: The same for IGV and GISTIC }
  - html:
      - meta: { type: map, description: The sample }
      - "${prefix}.report.html": { type: file, description: The calls and pictures of their evidence }
  - summary:
      - meta: { type: map, description: The sample }
      - "${prefix}.summary.json": { type: file, description: Counts and warnings }
  - multiqc:
      - meta: { type: map, description: The sample }
      - "${prefix}.cliquesv_mqc.json": { type: file, description: The same for MultiQC }
  - versions:
      - versions.yml: { type: file, description: The version that ran }
  - versions_cliquesv:
      - "${task.process}": { type: string, description: The process }
      - cliquesv: { type: string, description: The tool }
      - version: { type: eval, description: Its version. These three also go to the topic versions }
