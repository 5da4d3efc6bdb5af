package cliquesv.locus;

import cliquesv.base.Hashing;
import cliquesv.genome.RegionSet;
import cliquesv.reads.Dispatcher;
import java.util.ArrayList;
import java.util.List;

/** The records that one graph has at hand: those of its windows, and any more that its breakends call for. */
public final class HeldReads {
    private final LocusReader reader;
    private final List<ReadSample> samples = new ArrayList<>();

    public HeldReads(LocusReader reader, List<WindowRecords> windows) {
        this.reader = reader;
        windows.forEach(window -> samples.add(window.sample()));
    }

    /** Asks a scan for the records around those of some stretches that it lacks. */
    void listen(RegionSet stretches, Dispatcher dispatcher) {
        RegionSet missing = stretches.minus(RegionSet.of(samples.stream()
                .flatMap(sample -> sample.windows().regions().stream())
                .toList()));
        if (!missing.isEmpty()) {
            ReadSample more = new ReadSample(missing, reader);
            more.listen(dispatcher);
            samples.add(more);
        }
    }

    /** The reads around some stretches. All are thinned as far as those of the deepest place were. */
    public BreakendReads around(RegionSet stretches) {
        Dispatcher dispatcher = new Dispatcher();
        listen(stretches, dispatcher);
        dispatcher.scan(reader.source());
        RegionSet regions =
                stretches.pad(reader.reference().contigs(), reader.libraries().longestFragment());
        List<ReadSample> wanted = samples.stream()
                .filter(sample -> !sample.windows().intersect(stretches).isEmpty())
                .toList();
        double kept = wanted.stream().mapToDouble(ReadSample::kept).min().orElse(1);
        List<AlignedRead> records = new ArrayList<>();
        for (ReadSample sample : wanted) {
            for (AlignedRead read : sample.reads()) {
                if (Hashing.fraction(read.name()) < kept && regions.overlaps(read.aligned())) {
                    records.add(read);
                }
            }
        }
        return BreakendReads.of(
                regions, wanted.size() > 1 ? AlignedRead.distinct(records) : records, kept, reader.libraries());
    }
}
