package cliquesv.overlap;

import cliquesv.base.IntList;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Random changes to the paths of a sample, each of which leaves them paths from flank to flank. */
final class PathMoves {
    /** A detour that meets its path again goes on with this probability. */
    private static final double GOES_ON = 0.3;

    /** A detour prefers a node that no path has by this factor. */
    private static final double UNUSED = 5;

    /** It also prefers a long overlap: one that is this much shorter than a read is taken half as often. */
    private static final double USUAL_SHIFT = 15;

    private final Unitigs unitigs;
    private final PathDepths depths;
    private final RandomGenerator random;

    /** For each node, how much a detour likes its overlap with each next one. */
    private final double[][] closeness;

    /** For each node, the number of the last detour that has taken it. */
    private final int[] lastDetour;

    private int detours;

    PathMoves(Unitigs unitigs, PathDepths depths, RandomGenerator random) {
        this.depths = depths;
        lastDetour = new int[unitigs.size()];
        closeness = new double[unitigs.size()][];
        Arrays.setAll(closeness, node -> Arrays.stream(unitigs.next(node))
                .mapToDouble(next -> 1 / (1 + Math.pow(unitigs.shift(node, next) / USUAL_SHIFT, 2)))
                .toArray());
        this.unitigs = unitigs;
        this.random = random;
    }

    /** Other paths in place of the one or two that the depths are of. Those that stay are the same objects. */
    int[][] change(int[][] paths) {
        int[][] changed = paths.clone();
        int one = random.nextInt(paths.length);
        int other = paths.length - 1 - one;
        switch (random.nextInt(8)) {
            case 0 -> crossOver(changed);
            case 1 -> {
                crossOver(changed);
                crossOver(changed);
            }
            case 2, 3 -> moveLoop(changed, one, random.nextInt(paths.length));
            case 4 -> changed[one] = convert(paths[one], paths[random.nextBoolean() ? one : other]);
            case 5 -> changed[one] = random.nextInt(4) == 0 ? paths[other] : detour(paths[one]);
            default -> changed[one] = detour(paths[one]);
        }
        return changed;
    }

    /** One of the places of a node in a path, other than a given one; -1 if there is none. */
    private int place(int[] path, int node, int except) {
        int place = -1;
        for (int i = 0, seen = 0; i < path.length; i++) {
            place = path[i] == node && i != except && random.nextInt(++seen) == 0 ? i : place;
        }
        return place;
    }

    /** A place in one path and one in another that have the same node, if a few tries find one. */
    private int @Nullable [] meeting(int[] one, int[] other, boolean same) {
        for (int tries = 0; tries < 4; tries++) {
            int here = random.nextInt(one.length);
            int there = place(other, one[here], same ? here : -1);
            if (there >= 0) {
                return new int[] {here, there};
            }
        }
        return null;
    }

    /** A path up to a place, some other nodes, and a path from a place on. */
    private static int[] join(int[] first, int to, int[] middle, int[] last, int from) {
        int[] joined = Arrays.copyOf(first, to + middle.length + last.length - from);
        System.arraycopy(middle, 0, joined, to, middle.length);
        System.arraycopy(last, from, joined, to + middle.length, last.length - from);
        return joined;
    }

    /** Two paths swap what follows a node that they share. */
    private void crossOver(int[][] paths) {
        int[] first = paths[0];
        int[] last = paths[paths.length - 1];
        int[] at = paths.length > 1 ? meeting(first, last, false) : null;
        if (at != null) {
            paths[0] = join(first, at[0], new int[0], last, at[1]);
            paths[1] = join(last, at[1], new int[0], first, at[0]);
        }
    }

    /** A loop is cut out of one path, and put in wherever a path has one of its nodes; if none has, it is lost. */
    private void moveLoop(int[][] paths, int from, int to) {
        int[] path = paths[from];
        int[] at = meeting(path, path, true);
        if (at == null) {
            return;
        }
        int[] loop = Arrays.copyOfRange(path, Math.min(at[0], at[1]), Math.max(at[0], at[1]));
        paths[from] = join(path, Math.min(at[0], at[1]), new int[0], path, Math.max(at[0], at[1]));
        int[] into = meeting(loop, paths[to], false);
        if (into != null) {
            int[] turned = new int[loop.length];
            Arrays.setAll(turned, i -> loop[(into[0] + i) % loop.length]);
            paths[to] = join(paths[to], into[1], turned, paths[to], into[1]);
        }
    }

    /** A path takes another's way between two of their nodes. Within one path, that adds or drops a loop. */
    private int[] convert(int[] path, int[] donor) {
        int[] one = meeting(path, donor, false);
        int[] other = meeting(path, donor, false);
        if (one == null || other == null) {
            return path;
        }
        int[] leaves = one[1] <= other[1] ? one : other;
        int[] returns = one[1] <= other[1] ? other : one;
        return join(path, leaves[0], Arrays.copyOfRange(donor, leaves[1], returns[1]), path, returns[0]);
    }

    /** A path takes another way at a fork, and goes on at random until it meets itself, before or after that fork. */
    private int[] detour(int[] path) {
        int fork = random.nextInt(path.length - 1);
        for (int tries = 1; tries < path.length && unitigs.next(path[fork]).length < 2; tries++) {
            fork = (fork + 1) % (path.length - 1);
        }
        detours++;
        IntList way = new IntList();
        int node = choose(path[fork], path[fork + 1]);
        while (node >= 0 && way.size() < unitigs.size()) {
            int back = place(path, node, -1);
            if (node == Unitigs.SINK || (back >= 0 && random.nextDouble() > GOES_ON)) {
                return join(path, fork + 1, way.toArray(), path, back);
            }
            way.add(node);
            lastDetour[node] = detours;
            node = choose(node, -1);
        }
        return path;
    }

    /** One of the nodes after another, but not a given one; -1 if there is none. */
    private int choose(int node, int except) {
        int[] next = unitigs.next(node);
        int chosen = -1;
        double total = 0;
        for (int way = 0; way < next.length; way++) {
            boolean used = next[way] == Unitigs.SINK || depths.has(next[way]) || lastDetour[next[way]] == detours;
            double weight = next[way] == except
                    ? 0
                    : closeness[node][way] * (used ? 1 : UNUSED * unitigs.reads(next[way]).length);
            total += weight;
            chosen = random.nextDouble() * total < weight ? next[way] : chosen;
        }
        return chosen;
    }
}
