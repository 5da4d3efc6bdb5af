package cliquesv.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Hashes that are the same on every machine and in every run, since results depend on them. */
public final class Hashing {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private Hashing() {}

    /** A well-mixed hash of bytes; never 0, which tables use for an empty slot. */
    public static long of(byte[] bytes, int from, int length) {
        long hash = length;
        int at = from;
        int end = from + length;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            hash = mix(hash ^ Words.at(bytes, at));
        }
        long rest = 0;
        for (; at < end; at++) {
            rest = rest << 8 | (bytes[at] & 0xff);
        }
        return mix(hash ^ rest) | 1;
    }

    public static long of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return of(bytes, 0, bytes.length);
    }

    /** A short fingerprint of a text, for telling whether two files belong together. */
    public static String fingerprint(String text) {
        return HexFormat.of().toHexDigits(of(text));
    }

    /** Maps a hash evenly to [0, 1), to subsample by. */
    public static double fraction(long hash) {
        return (hash >>> 11) * 0x1.0p-53;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long z = value + GOLDEN;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
