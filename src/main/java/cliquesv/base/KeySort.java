package cliquesv.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Sorts objects by a whole number. Plain numbers sort several times as fast as objects that must be compared. */
public final class KeySort {
    private KeySort() {}

    /** Sorts in place, and keeps the order of those with the same key. */
    public static <T> void sort(List<T> items, ToIntFunction<T> key) {
        List<T> given = new ArrayList<>(items);
        long[] keys = new long[given.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) key.applyAsInt(given.get(i)) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            items.set(i, given.get((int) keys[i]));
        }
    }

    /** Sorts into an order that begins with a hash. */
    public static <T> void sort(List<T> items, ToLongFunction<T> hash, Comparator<T> order) {
        sort(items, item -> (int) (hash.applyAsLong(item) >> Integer.SIZE));
        for (int first = 0, end = 1; end <= items.size(); end++) {
            if (end == items.size()
                    || (hash.applyAsLong(items.get(first)) ^ hash.applyAsLong(items.get(end))) >> Integer.SIZE != 0) {
                if (end - first > 1) {
                    items.subList(first, end).sort(order);
                }
                first = end;
            }
        }
    }
}
