package cliquesv.reads;

import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Hands the records of one scan to each of many listeners whose region they overlap. */
public final class Dispatcher {
    private record Listener(Region region, RegionSet withBases, Consumer<Read> visitor) {}

    private final List<Listener> listeners = new ArrayList<>();

    /** The stretches that the listeners cover without a break, and the listeners of each. */
    private List<Region> stretches = List.of();

    private final List<List<Listener>> byStretch = new ArrayList<>();
    private int current;

    /**
     * A read that overlaps two regions of one visitor reaches it twice.
     *
     * @param withBases as in {@link ReadSource#replay}, which also says what else the visitor may rely on
     */
    public void add(Region region, RegionSet withBases, Consumer<Read> visitor) {
        if (region.length() > 0) {
            listeners.add(new Listener(region, withBases, visitor));
        }
    }

    public void scan(ReadSource reads) {
        listeners.removeIf(listener -> reads.replay(listener.region, listener.withBases, listener.visitor));
        RegionSet all = RegionSet.of(listeners.stream().map(Listener::region).toList());
        stretches = all.regions();
        listeners.sort(Comparator.comparing(Listener::region));
        for (Listener listener : listeners) {
            if (byStretch.isEmpty() || !stretches.get(byStretch.size() - 1).overlaps(listener.region)) {
                byStretch.add(new ArrayList<>());
            }
            byStretch.get(byStretch.size() - 1).add(listener);
        }
        reads.scan(all, this::dispatch);
    }

    /** Records come in order, file by file, so the stretch of the last one is nearly always right. */
    private void dispatch(Read read) {
        while (current > 0 && !endsBefore(stretches.get(current - 1), read)) {
            current--;
        }
        while (current < stretches.size() && endsBefore(stretches.get(current), read)) {
            current++;
        }
        for (int i = current; i < stretches.size() && overlaps(stretches.get(i), read); i++) {
            for (Listener listener : byStretch.get(i)) {
                if (overlaps(listener.region, read)) {
                    listener.visitor.accept(read);
                }
            }
        }
    }

    private static boolean endsBefore(Region region, Read read) {
        return region.contig() < read.contig() || (region.contig() == read.contig() && region.end() <= read.start());
    }

    private static boolean overlaps(Region region, Read read) {
        return !endsBefore(region, read) && region.contig() == read.contig() && region.start() < read.end();
    }
}
