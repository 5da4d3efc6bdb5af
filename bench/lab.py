"""Small seeded samples: stretches of chr20, haplotypes, fragments and reads."""
import os
import random
import subprocess

import pysam

R = random.Random(1)
TR = str.maketrans("ACGTN", "TGCAN")
AD = (
    "AGATCGGAAGAGCACACGTCTGAACTCCAGTCACATCACGATCTCGTATGCCGTCTTCTGCTTGAAAAAAAAAA",
    "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGTAGATCTCGGTGGTCGCCGTATCATTAAAAAAAAAA",
)


def sh(c):
    return subprocess.run(["bash", "-o", "pipefail", "-c", c], check=True, stdout=subprocess.PIPE, text=True).stdout


def chr20(start, n):
    if not os.path.exists("20.fa.gz"):
        src = [l for l in sh("dpkg -L vt-examples").split() if l.endswith("/20.fa.gz")][0]
        sh(f"ln -s {src} 20.fa.gz; cp {src}.fai .; zcat {src}.gzi.gz > 20.fa.gz.gzi")
    return pysam.FastaFile("20.fa.gz").fetch("20", start, start + n).upper()


def rc(s):
    return s.translate(TR)[::-1]


def rnd(n):
    return "".join(R.choices("ACGT", k=n))


def fasta(contigs):
    with open("ref.fa", "w") as f:
        for k, v in contigs.items():
            f.write(f">{k}\n{v}\n")
    sh("rm -f ref.fa.*; samtools faidx ref.fa")


def mutate(s, rate):
    s, i = list(s), -1
    while rate:
        i += 1 + int(R.expovariate(rate))
        if i >= len(s):
            break
        s[i] = R.choice([b for b in "ACGT" if b != s[i]])
    return "".join(s)


def fragments(haps, depth, mean=420, sd=90, rl=150, circular=False):
    """depth is that of all haplotypes together."""
    out = []
    for h in haps:
        for _ in range(int(depth / len(haps) * len(h) / (2 * min(rl, mean)))):
            n = max(35, int(R.gauss(mean, sd)))
            p = R.randrange(len(h) if circular else max(1, len(h) - n))
            f = h[p : p + n] + (h[: max(0, p + n - len(h))] if circular else "")
            out.append(f if R.random() < 0.5 else rc(f))
    return out


def fastq(frags, rl=150, err=0.002, adapters=False, edit=None, tag="r"):
    with open("1.fq", "w") as a, open("2.fq", "w") as b:
        for i, f in enumerate(frags):
            for m, (o, s) in enumerate(((a, f), (b, rc(f)))):
                s = mutate((s + AD[m] + "G" * rl if adapters else s)[:rl], err)
                q = "F" * len(s)
                if edit:
                    s, q = edit(s, q, m)
                o.write(f"@{tag}{i}\n{s}\n+\n{q}\n")
