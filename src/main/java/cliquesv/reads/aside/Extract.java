package cliquesv.reads.aside;

import cliquesv.base.FileBytes;
import cliquesv.genome.Region;
import cliquesv.genome.RegionSet;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * What is set aside from one stretch that was read in one go.
 *
 * @param window the stretch; {@link #counts} has every bin that lies wholly in it
 * @param owned where every distant mate is among the records
 * @param covered where every primary record is
 * @param detailed where each has its bases; elsewhere only the discordant and the clipped ones do
 */
record Extract(
        Region window,
        RegionSet owned,
        RegionSet covered,
        RegionSet detailed,
        List<Block> records,
        List<Block> counts) {
    /** A packed block, which is about this stretch, and lies at an offset of its file. */
    record Block(Region region, long offset, int bytes, int checksum) {
        static Block of(Region region, long offset, byte[] content) {
            return new Block(region, offset, content.length, checksumOf(content));
        }

        private static int checksumOf(byte[] content) {
            CRC32 crc = new CRC32();
            crc.update(content);
            return (int) crc.getValue();
        }

        Block movedBy(long more) {
            return new Block(region, offset + more, bytes, checksum);
        }

        byte[] read(FileChannel file) throws IOException {
            byte[] content = FileBytes.read(file, offset, bytes);
            if (checksumOf(content) != checksum) {
                throw new IOException("the block at byte " + offset + " fails its checksum");
            }
            return content;
        }
    }

    /** The same, with its blocks so much farther on. */
    Extract movedBy(long bytes) {
        UnaryOperator<List<Block>> move =
                blocks -> blocks.stream().map(block -> block.movedBy(bytes)).toList();
        return new Extract(window, owned, covered, detailed, move.apply(records), move.apply(counts));
    }

    void write(DataOutputStream out) throws IOException {
        write(out, window);
        for (RegionSet set : List.of(owned, covered, detailed)) {
            out.writeInt(set.regions().size());
            for (Region region : set.regions()) {
                write(out, region);
            }
        }
        for (List<Block> blocks : List.of(records, counts)) {
            out.writeInt(blocks.size());
            for (Block block : blocks) {
                write(out, block.region);
                out.writeLong(block.offset);
                out.writeInt(block.bytes);
                out.writeInt(block.checksum);
            }
        }
    }

    private static void write(DataOutputStream out, Region region) throws IOException {
        out.writeInt(region.contig());
        out.writeInt(region.start());
        out.writeInt(region.end());
    }

    static Extract read(ByteBuffer in) {
        Supplier<Region> region = () -> new Region(in.getInt(), in.getInt(), in.getInt());
        Supplier<RegionSet> set = () -> RegionSet.of(several(in, region));
        Supplier<List<Block>> blocks =
                () -> several(in, () -> new Block(region.get(), in.getLong(), in.getInt(), in.getInt()));
        return new Extract(region.get(), set.get(), set.get(), set.get(), blocks.get(), blocks.get());
    }

    /** A count, and so many values. */
    static <T> List<T> several(ByteBuffer in, Supplier<T> next) {
        return IntStream.range(0, in.getInt()).mapToObj(i -> next.get()).toList();
    }
}
