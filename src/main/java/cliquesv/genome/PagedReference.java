package cliquesv.genome;

import cliquesv.base.Hashing;
import org.jspecify.annotations.Nullable;

/** A reference that is asked for many short stretches, of which most lie near an earlier one. */
public final class PagedReference implements Reference {
    private static final int PAGE_BITS = 11;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES = 1 << 10;

    /** Threads may race to fill a slot: a page is never changed, and each sees a whole one. */
    private record Page(long key, byte[] bases) {}

    private final Reference source;
    private final @Nullable Page[] pages = new Page[PAGES];

    public PagedReference(Reference source) {
        this.source = source;
    }

    @Override
    public Contigs contigs() {
        return source.contigs();
    }

    @Override
    public byte[] bases(Region region) {
        if (region.length() > 2 * PAGE || region.length() <= 0) {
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
        Page page = pages[slot];
        if (page == null || page.key != key) {
            page = new Page(key, source.bases(contigs().clip(contig, (long) number * PAGE, (number + 1L) * PAGE)));
            pages[slot] = page;
        }
        return page.bases;
    }
}
