package cliquesv.locus;

import cliquesv.evidence.Settings;
import cliquesv.genome.Reference;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import cliquesv.genome.TandemRepeats;
import cliquesv.library.DepthProfile;
import cliquesv.library.Libraries;
import cliquesv.reads.Read;
import cliquesv.stats.Tails;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The records around one window, and the mates of theirs that lie elsewhere. */
public final class WindowRecords {

    /** Distant mates are fetched if chimeras would give as many with no more than this chance. */
    private static final double LOG_CHIMERA_CHANCE = Math.log(0.01);

    /** This many cover both ends of an insertion deeply. */
    private static final int MOST_FETCHED = 150;

    private final Locus locus;
    private final Reference reference;
    private final Libraries libraries;
    private final RegionSet padded;
    private final ReadSample sample;
    private final List<AlignedRead> reads;
    private final List<AlignedRead> fetched = new ArrayList<>();

    WindowRecords(Locus locus, LocusReader reader) {
        this.locus = locus;
        reference = reader.reference();
        libraries = reader.libraries();
        sample = new ReadSample(RegionSet.of(locus.region()), reader);
        padded = sample.padded();
        reads = sample.reads();
    }

    ReadSample sample() {
        return sample;
    }

    /** Whether they lay so deep that only some were kept. */
    public boolean areSubsampled() {
        return sample.kept() < 1;
    }

    /** The reads whose mates are aligned elsewhere, if those are more than chimeras: they may hold an insertion. */
    List<AlignedRead> withDistantMates() {
        if (!isMoreThanChimeras(
                (int) reads.stream().filter(this::hasDistantMate).count())) {
            return List.of();
        }
        AlignedRead.sortByName(reads);
        FragmentLayout layout = new FragmentLayout(locus.region(), libraries);
        List<AlignedRead> discordants = new ArrayList<>();
        for (ReadPair pair : ReadPair.of(reads)) {
            if (pair.second() == null && hasDistantMate(pair.first()) && layout.of(pair) != null) {
                discordants.add(pair.first());
            }
        }
        return isMoreThanChimeras(discordants.size())
                ? discordants.subList(0, Math.min(discordants.size(), MOST_FETCHED))
                : List.of();
    }

    private boolean hasDistantMate(AlignedRead read) {
        Region mate = read.mate();
        return !read.facesMate(libraries.longestFragment())
                && read.mapq() >= Read.CONFIDENT_MAPQ
                && mate.contig() >= 0
                && mate.contig() < reference.contigs().size()
                && !padded.contains(mate.contig(), mate.start())
                && mate.start() >= 0
                && mate.start() < reference.contigs().length(mate.contig());
    }

    private boolean isMoreThanChimeras(int discordants) {
        // Half the reads of the flanks face the window.
        double expected = libraries.noise().discordantMate()
                * reads.size()
                * (1 + (double) locus.region().length() / padded.bases())
                / 2;
        return discordants >= Settings.FEWEST_FRAGMENTS && Tails.logPoisson(discordants, expected) < LOG_CHIMERA_CHANCE;
    }

    void addMate(AlignedRead mate) {
        fetched.add(mate);
    }

    public WindowReads windowReads() {
        List<AlignedRead> all = new ArrayList<>(reads);
        all.addAll(fetched);
        AlignedRead.sortByName(all);
        FragmentLayout layout = new FragmentLayout(locus.region(), libraries);
        List<Fragment> fragments = new ArrayList<>();

        Map<String, Integer> left = new TreeMap<>(sample.unused());
        Duplicates distinct = Duplicates.removedFrom(ReadPair.of(all), sample.kept(), libraries);
        distinct.pairs().forEach(pair -> Optional.ofNullable(layout.of(pair)).ifPresent(fragments::add));
        List<AlignedRead> records = distinct.records();
        if (records.size() < all.size()) {
            left.put("are duplicates that were not marked", all.size() - records.size());
        }
        if (!locus.repeat()) {
            Predicate<Fragment> foreign = foreign(fragments);
            fragments.stream()
                    .filter(foreign)
                    .forEach(one ->
                            left.merge("align as well elsewhere", one.mates().size(), Integer::sum));
            fragments.removeIf(foreign);
        }
        Region window = locus.region();
        LocalReference bases = LocalReference.of(reference, window, libraries.longestFragment());
        ReadCount before = flank(records, read -> read.start() - window.start(), bases);
        ReadCount after = flank(records, read -> window.end() - read.end(), bases.reverseComplement());
        return new WindowReads(
                bases,
                fragments,
                before.plus(after),
                Math.min(before.ambiguity(), after.ambiguity()),
                sample.kept() * distinct.share(),
                left);
    }

    /**
     * Outside a long repeat, a pair with no anchor and a MAPQ of 0 has its other place in another part of the genome.
     * But where anchored pairs show that a short repeat has outgrown a read, those that are all repeat lie inside it.
     */
    private static Predicate<Fragment> foreign(List<Fragment> fragments) {
        Predicate<Fragment> anchored = fragment -> fragment.leftAnchor() + fragment.rightAnchor() > 0;
        Predicate<Fragment> unplaced =
                anchored.negate().and(fragment -> fragment.mates().stream().allMatch(mate -> mate.mapq() == 0));
        Predicate<Fragment> inRepeat = fragment -> fragment.mates().stream()
                .flatMap(mate -> Stream.ofNullable(mate.sequence()))
                .anyMatch(read -> TandemRepeats.isAllRepeat(read.bases()));
        return fragments.stream().anyMatch(unplaced.and(inRepeat))
                        && fragments.stream().filter(anchored.and(inRepeat)).count() >= Settings.FEWEST_FRAGMENTS
                ? unplaced.and(inRepeat.negate())
                : unplaced;
    }

    /** The reads that lie wholly before the window, on the strand along which their offsets count. */
    private ReadCount flank(List<AlignedRead> records, ToIntFunction<Region> offset, LocalReference bases) {
        int from = -bases.before().length;
        int to = -libraries.readLength();
        int count = 0;
        int confident = 0;
        for (AlignedRead read : records) {
            int start = offset.applyAsInt(read.aligned());
            if (read.mapped() && read.aligned().contig() == locus.region().contig() && start >= from && start < to) {
                count++;
                confident += read.mapq() >= Read.CONFIDENT_MAPQ ? 1 : 0;
            }
        }
        return new ReadCount(
                count,
                confident,
                new DepthProfile(libraries, bases.whole()).weightedBases(0, to - from, libraries.readLength()));
    }
}
