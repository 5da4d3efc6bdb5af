name: cliquesv_somatic
description: Call the structural variants that a tumour has and its normal lacks, from paired-end short reads
keywords: [structural variants, deletion, insertion, duplication, inversion, translocation, somatic]
tools:
  - cliquesv:
      description: A structural variant caller that builds on the cliques of CLEVER
      doi: 10.1093/bioinformatics/bts566
      licence: [MIT]
input:
  - - meta:
        type: map
        description: |
          The pair, as in `[id: 'tumour_vs_normal', sex: 'XY']`. `sex` (XX, XY, female, male, or 2 and 1 as in a pedigree file)
          of a male needs GRCh37, GRCh38 or T2T-CHM13. For another reference, `haploid` gives the regions that have one
          copy, as a list or separated by spaces. `ploidy` is the number of haplotypes, if it is not 2.
          `purity` and `tumour_ploidy` overrule the fit.
    - normal: { type: file, description: One or more files of the normal, pattern: "*.{bam,cram}" }
    - normal_indexes: { type: file, description: "An index for each, or [] to have them made", pattern: "*.{bai,csi,crai}" }
    - reads: { type: file, description: One or more files of the tumour, pattern: "*.{bam,cram}" }
    - indexes: { type: file, description: "An index for each, or [] to have them made", pattern: "*.{bai,csi,crai}" }
    - target_bed: { type: file, description: "The regions to search, or [] for all", pattern: "*.{bed,bed.gz,interval_list}" }
    - target_bed_tbi: { type: file, description: "Not needed, and may be []", pattern: "*.tbi" }
  - - meta2: { type: map, description: The reference }
    - fasta: { type: file, description: The reference that the reads were aligned to, pattern: "*.{fa,fasta,fa.gz}" }
  - - meta3: { type: map, description: The reference's index }
    - fai: { type: file, description: "Its .fai, with the .gzi if it is bgzipped, or []", pattern: "*.{fai,gzi}" }
  - - exclude_bed: { type: file, description: "The regions to leave out, or []", pattern: "*.{bed,tsv}" }
output:
  - diploid_sv_vcf:
      - meta: { type: map, description: The pair }
      - "${prefix}.sv.vcf.gz": { type: file, description: The normal's own variants from 50 bp }
  - diploid_sv_vcf_tbi:
      - meta: { type: map, description: The pair }
      - "${prefix}.sv.vcf.gz.{tbi,csi}": { type: file, description: Its index }
  - somatic_sv_vcf:
      - meta: { type: map, description: The pair }
      - "${prefix}.somatic.vcf.gz": { type: file, description: The tumour's own variants from 20 bp }
  - somatic_sv_vcf_tbi:
      - meta: { type: map, description: The pair }
      - "${prefix}.somatic.vcf.gz.{tbi,csi}": { type: file, description: Its index }
  - copies_bed:
      - meta: { type: map, description: The pair }
      - "${prefix}.somatic.copies.bed": { type: file, description: "The copies of a tumour cell, in all and of the rarer haplotype" }
  - copies_seg:
      - meta: { type: map, description: The pair }
      - "${prefix}.somatic.copies.seg": { type: file, description: The same for IGV and GISTIC }
  - html:
      - meta: { type: map, description: The pair }
      - "${prefix}.report.html": { type: file, description: The calls and pictures of their evidence }
  - summary:
      - meta: { type: map, description: The pair }
      - "${prefix}.summary.json": { type: file, description: "Purity, ploidy, counts and warnings" }
  - multiqc:
      - meta: { type: map, description: The pair }
      - "${prefix}.cliquesv_mqc.json": { type: file, description: The same for MultiQC }
  - versions:
      - versions.yml: { type: file, description: The version that ran }
  - versions_cliquesv:
      - "${task.process}": { type: string, description: The process }
      - cliquesv: { type: string, description: The tool }
      - version: { type: eval, description: Its version. These three also go to the topic versions }
