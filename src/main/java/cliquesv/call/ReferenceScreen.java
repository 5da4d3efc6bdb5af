package cliquesv.call;

import cliquesv.base.Parallel;
import cliquesv.clique.Change;
import cliquesv.copynumber.SpanDepth;
import cliquesv.evidence.Settings;
import cliquesv.genome.Bases;
import cliquesv.genome.Breakend;
import cliquesv.genome.Contigs;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.Libraries;
import cliquesv.library.Noise;
import cliquesv.locus.Seeds;
import cliquesv.propose.Haplotype;
import cliquesv.reads.BinCounts;
import cliquesv.reads.Read;
import cliquesv.reads.ReadSource;
import cliquesv.reads.SoundClips;
import cliquesv.stats.Tails;
import cliquesv.variant.Allele;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Junction;
import cliquesv.variant.Ploidy;
import cliquesv.variant.Range;
import cliquesv.variant.SingleBreakend;
import cliquesv.variant.Site;
import cliquesv.variant.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds the given sites at which a sample plainly has the reference: enough reads lie across each breakend, and hardly
 * any is clipped, gapped or discordant there. Such a site needs no assembly. Every other one is left to the caller.
 */
public record ReferenceScreen(ReadSource source, Reference reference, Libraries libraries, Ploidy ploidy) {
    /** The genome is read in blocks of this size, so that what is found at a site does not depend on the others. */
    private static final int BLOCK = 1 << 18;

    /** A read must go this far beyond a tandem repeat, and beyond a breakend into bases that are not known. */
    private static final int ANCHOR = 12;

    /** The share of fragments that seem to have the other allele than they do. */
    private static final double ERROR = 0.03;

    /**
     * At least this share of the reads that the depth leads one to expect must be there, and at most this share
     * ambiguous.
     */
    private static final double LEAST_DEPTH = 0.3;

    private static final double MOST_AMBIGUOUS = 0.2;

    /** Discordant mates are no sign if chimeras would give as many with this chance. */
    private static final double LOG_CHIMERA_CHANCE = Math.log(0.002);

    /** Where any fragment or the depth speaks for an allele, the other fragments must give this quality. */
    private static final int SURE = 30;

    private record End(Site site, Breakend at) {}

    /** The genotypes of the sites that are plainly absent. The same scan fills in some counts of depth. */
    public Map<Site, Genotype> absent(Collection<Site> sites, BinCounts depth, int threads) {
        Map<Region, List<End>> blocks = new TreeMap<>();
        for (Region tiles : depth.wanted().regions()) {
            for (int at = tiles.start();
                    at < tiles.end();
                    at = block(tiles.contig(), at).end()) {
                blocks.put(block(tiles.contig(), at), new ArrayList<>());
            }
        }
        // An allele of a mosaic may be in a few reads.
        for (Site site : ploidy.mosaic() ? List.<Site>of() : sites) {
            site.allele().ends().forEach(end -> blocks.computeIfAbsent(
                            block(end.contig(), end.position()), key -> new ArrayList<>())
                    .add(new End(site, end)));
        }
        Map<Site, BreakendCounts> halves = new HashMap<>();
        Map<Site, Genotype> absent = new HashMap<>();
        Parallel.inOrder(
                List.copyOf(blocks.entrySet()),
                threads,
                block -> count(block.getKey(), block.getValue(), depth),
                counted -> counted.forEach(one -> {
                    Site site = one.getKey();
                    BreakendCounts other = halves.remove(site);
                    if (other == null) {
                        halves.put(site, one.getValue());
                    } else {
                        genotype(site.allele(), List.of(other, one.getValue()))
                                .or(() -> byOneEnd(site.allele(), other))
                                .or(() -> byOneEnd(site.allele(), one.getValue()))
                                .ifPresent(genotype -> absent.put(site, genotype));
                    }
                }));
        halves.forEach((site, end) -> byOneEnd(site.allele(), end).ifPresent(genotype -> absent.put(site, genotype)));
        SpanDepth inside = new SpanDepth(depth, reference, libraries, ploidy);
        absent.entrySet()
                .removeIf(one ->
                        one.getValue().quality() < SURE && hasMoved(one.getKey().allele(), inside));
        return absent;
    }

    /** Whether the depth inside a long deletion or duplication is nearer to that of a carrier. */
    private boolean hasMoved(Allele allele, SpanDepth depth) {
        return allele instanceof Indel indel
                && indel.change() != Change.INSERTION
                && depth.measure(indel)
                        .filter(inside -> (inside.copies()
                                                - ploidy.at(
                                                        indel.region().contig(),
                                                        indel.region().start()))
                                        * (indel.isDeletion() ? -1 : 1)
                                > 0.5)
                        .isPresent();
    }

    /** A junction needs both its ends, so one that is plain rules it out, whatever lies at the other. */
    private Optional<Genotype> byOneEnd(Allele allele, BreakendCounts end) {
        return allele.precise() && distanceOfEnds(allele) > libraries.readLength() && end.leaving + end.misfits == 0
                ? genotype(allele, List.of(end)).filter(genotype -> genotype.quality() >= SURE)
                : Optional.empty();
    }

    private Region block(int contig, int position) {
        long start = position / BLOCK * (long) BLOCK;
        return reference.contigs().clip(contig, start, start + BLOCK);
    }

    /** The counts at those ends in a block that a read can get across. */
    private List<Map.Entry<Site, BreakendCounts>> count(Region block, List<End> ends, BinCounts depth) {
        Contigs contigs = reference.contigs();
        Region spelled = contigs.pad(block, TandemRepeats.CONTEXT);
        byte[] bases = reference.bases(spelled);
        RegionSet repeats = RegionSet.of(TandemRepeats.find(spelled, bases));
        List<Map.Entry<Site, BreakendCounts>> counted = ends.stream()
                .map(end -> Map.entry(end.site, counts(end.site.allele(), end.at, repeats)))
                .filter(one -> expectedReads(one.getValue()) >= Settings.FEWEST_FRAGMENTS)
                .sorted(Comparator.comparing(one -> one.getValue().stretch()))
                .toList();
        BreakendCounts[] counts = counted.stream().map(Map.Entry::getValue).toArray(BreakendCounts[]::new);
        int[] starts =
                Arrays.stream(counts).mapToInt(one -> one.stretch().start()).toArray();
        int reach = libraries.longestFragment() + libraries.readLength();
        Consumer<Read> bins = depth.counter(block);
        int[] first = {0};
        source.scan(
                RegionSet.of(Arrays.stream(counts)
                                .map(one -> contigs.pad(one.stretch(), libraries.longestFragment()))
                                .toList())
                        .union(depth.wanted().intersect(RegionSet.of(block))),
                read -> {
                    if (!read.isCounted()) {
                        return;
                    }
                    bins.accept(read);
                    // Reads come in order, file by file.
                    while (first[0] > 0 && starts[first[0] - 1] >= read.start() - reach) {
                        first[0]--;
                    }
                    while (first[0] < starts.length && starts[first[0]] < read.start() - reach) {
                        first[0]++;
                    }
                    SoundClips clips = SoundClips.of(read, !read.isDiscordant(libraries.longestFragment()), contigs);
                    for (int i = first[0]; i < starts.length && starts[i] - read.start() <= reach; i++) {
                        counts[i].add(read, clips, bases, spelled.start());
                    }
                });
        return counted;
    }

    private BreakendCounts counts(Allele allele, Breakend end, RegionSet repeats) {
        boolean far = isFar(allele);
        Breakend other = allele.ends().get(allele.ends().get(0).equals(end) ? 1 : 0);
        Range doubt = allele.precise()
                ? Range.EXACT
                : allele.junction().map(junction -> junction.range(end)).orElseGet(() -> ((Indel) allele).position());
        int onward = untilUnlike(allele, end);
        int back = untilUnlike(allele, other);
        Region stretch = reference
                .contigs()
                .clip(
                        end.contig(),
                        (long) end.position() + doubt.low() - (end.keepsLeft() ? back : onward),
                        (long) end.position() + doubt.high() + (end.keepsLeft() ? onward : back));
        for (Region repeat : repeats.overlapping(stretch)) {
            stretch = stretch.hull(reference.contigs().pad(repeat, ANCHOR));
        }
        return new BreakendCounts(
                end,
                stretch,
                allele.junction().isPresent() ? other : null,
                !far && allele instanceof Indel indel ? indel.gained() : 0,
                libraries);
    }

    /** Whether its pairs are discordant, and not only longer or shorter. */
    private boolean isFar(Allele allele) {
        return allele.junction()
                .filter(junction -> junction.change() != Change.DELETION
                        || junction.first().distance(junction.second()) > libraries.longestFragment())
                .isPresent();
    }

    /** How far a read must go on from a breakend to mismatch the reference, if it has the allele. */
    int untilUnlike(Allele allele, Breakend end) {
        int length = libraries.readLength();
        byte[] plain = reference.leaving(end.opposite(), length);
        byte[] own = onward(allele, end, length);
        int at = 0;
        for (int unlike = 0; at < Math.min(plain.length, own.length) && unlike <= BreakendCounts.MISMATCHES; at++) {
            unlike += plain[at] == own[at] ? 0 : 1;
        }
        return at == own.length ? at + ANCHOR : Math.max(ANCHOR, at);
    }

    /** The bases that follow a breakend on an allele, as far as they are known. */
    private byte[] onward(Allele allele, Breakend end, int length) {
        if (!allele.precise()) {
            return new byte[0];
        }
        Optional<SingleBreakend> single = SingleBreakend.of(allele).stream()
                .filter(one -> one.end().equals(end))
                .findFirst();
        if (single.isPresent()) {
            return Bases.of(single.get().bases());
        }
        if (allele instanceof Indel indel && indel.change() == Change.INSERTION) {
            return indel.isResolved()
                    ? Bases.join(
                            Bases.of(end.keepsLeft() ? indel.inserted() : Bases.reverseComplement(indel.inserted())),
                            reference.leaving(indel.ends().get(end.keepsLeft() ? 1 : 0), length))
                    : new byte[0];
        }
        Junction junction = allele.junction().orElseThrow();
        return Bases.join(Bases.of(junction.insertedFrom(end)), reference.leaving(junction.other(end), length));
    }

    private double expectedReads(BreakendCounts end) {
        Region at = end.stretch();
        return 2
                * libraries.rate()
                * (libraries.readLength() - at.length())
                * ploidy.at(at.contig(), at.start())
                / ploidy.usual(reference.contigs());
    }

    private boolean isPlain(BreakendCounts end, boolean insertion) {
        Noise noise = libraries.noise();
        return end.reads >= Math.max(Settings.FEWEST_FRAGMENTS, LEAST_DEPTH * expectedReads(end))
                && end.ambiguous <= MOST_AMBIGUOUS * end.reads
                && !(insertion
                        && end.discordants >= Seeds.FEWEST_FRAGMENTS
                        && Tails.logPoisson(
                                        end.discordants,
                                        end.facing * (noise.discordantMate() + noise.foldBack() + noise.everted()))
                                < LOG_CHIMERA_CHANCE);
    }

    /** The fragments of two ends that lie close together are mostly the same, and so are not added. */
    private Optional<Genotype> genotype(Allele allele, List<BreakendCounts> ends) {
        boolean apart = distanceOfEnds(allele) > libraries.readLength();
        ToIntFunction<ToIntFunction<BreakendCounts>> total =
                count -> ends.stream().mapToInt(count).reduce(0, apart ? Integer::sum : Math::max);
        int reads = total.applyAsInt(end -> end.reads);
        int pairs = isFar(allele) && distanceOfEnds(allele) > libraries.meanFragment()
                ? total.applyAsInt(end -> end.pairs)
                : ends.stream().mapToInt(end -> end.pairs).max().orElseThrow();
        int doubtful = ends.stream().mapToInt(end -> end.leaving).sum() + total.applyAsInt(end -> end.misfits);
        Breakend first = allele.ends().get(0);
        int copies = ploidy.at(first.contig(), first.position());
        // But for a deletion, a junction may be an extra copy, beside which the reference stays. It has one place, and
        // the reference two.
        boolean extra = allele.junction()
                .filter(junction -> junction.change() != Change.DELETION)
                .isPresent();
        int plain = reads + (allele.junction().isPresent() ? pairs : 0);
        double[] likelihoods = IntStream.rangeClosed(0, copies)
                .mapToDouble(count ->
                        ERROR + (1 - 2 * ERROR) * count / (count + (apart ? 2 : 1) * (copies - (extra ? 0 : count))))
                .map(share -> doubtful * Math.log(share) + plain * Math.log1p(-share))
                .toArray();
        double[] posteriors = IntStream.rangeClosed(0, copies)
                .mapToDouble(count -> likelihoods[count] - (count > 0 ? Haplotype.Origin.GIVEN.cost() : 0))
                .toArray();
        Genotype genotype =
                Genotype.of(posteriors, likelihoods, new Support(reads, 0, pairs, 0, Double.NaN).withFraction(0));
        boolean sure = doubtful == 0
                || (doubtful < Settings.FEWEST_FRAGMENTS && genotype.copies() == 0 && genotype.quality() >= SURE);
        return sure
                        && ends.stream()
                                .allMatch(end -> isPlain(end, allele.junction().isEmpty()))
                ? Optional.of(genotype)
                : Optional.empty();
    }

    private static int distanceOfEnds(Allele allele) {
        return allele.ends().get(0).distance(allele.ends().get(1));
    }
}
