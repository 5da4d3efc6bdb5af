package cliquesv.genome;

import cliquesv.base.Hashing;
import java.util.Arrays;

/** A reference for one thread that asks for many short stretches, of which most lie near an earlier one. */
public final class PagedReference implements Reference {
    private static final int PAGE_BITS = 11;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES = 1 << 10;

    private final Reference source;
    private final long[] keys = new long[PAGES];
    private final byte[][] pages = new byte[PAGES][];

    public PagedReference(Reference source) {
        this.source = source;
        Arrays.fill(keys, -1);
    }

    @Override
    public Contigs contigs() {
        return source.contigs();
    }

    @Override
    public byte[] bases(Region region) {
        if (region.length() > PAGE || region.length() <= 0) {
            return source.bases(region);
        }
        byte[] bases = new byte[region.length()];
        for (int at = region.start(); at < region.end(); ) {
            int count = Math.min(region.end() - at, PAGE - at % PAGE);
            System.arraycopy(page(region.contig(), at >> PAGE_BITS), at % PAGE, bases, at - region.start(), count);
            at += count;
        }
        return bases;
    }

    private byte[] page(int contig, int number) {
        long key = (long) contig << Integer.SIZE | number;
        int slot = (int) Hashing.mix(key) & (PAGES - 1);
        if (keys[slot] != key) {
            pages[slot] = source.bases(contigs().clip(contig, (long) number * PAGE, (number + 1L) * PAGE));
            keys[slot] = key;
        }
        return pages[slot];
    }
}
