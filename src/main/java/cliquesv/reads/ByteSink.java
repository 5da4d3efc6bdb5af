package cliquesv.reads;

import java.util.Arrays;

/** Bytes that grow at their end. Unlike the JDK's stream it takes no lock, which would cost more than the writing. */
final class ByteSink {
    private byte[] bytes = new byte[1 << 10];
    private int size;

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    void add(byte[] more, int from, int length) {
        makeRoom(length);
        System.arraycopy(more, from, bytes, size, length);
        size += length;
    }

    void add(byte[] more) {
        add(more, 0, more.length);
    }

    void add(byte one) {
        makeRoom(1);
        bytes[size++] = one;
    }

    int size() {
        return size;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }
}
