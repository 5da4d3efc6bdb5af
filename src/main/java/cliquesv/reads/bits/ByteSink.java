package cliquesv.reads.bits;

import java.util.Arrays;

/** Bytes that grow at their end. Unlike the JDK's stream it takes no lock, which would cost more than the writing. */
public final class ByteSink {
    private byte[] bytes = new byte[1 << 10];
    private int size;

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    public void add(byte[] more, int from, int length) {
        makeRoom(length);
        System.arraycopy(more, from, bytes, size, length);
        size += length;
    }

    public void add(byte[] more) {
        add(more, 0, more.length);
    }

    public void add(byte one) {
        makeRoom(1);
        bytes[size++] = one;
    }

    public int size() {
        return size;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }
}
