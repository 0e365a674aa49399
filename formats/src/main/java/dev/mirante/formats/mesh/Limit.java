package dev.mirante.formats.mesh;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.work.Cancellation;

/** The refusals that all readers share, each made before the memory in question is asked for. */
public final class Limit {
    /** Whatever a host allows, the indices of more would not fit in an array. */
    private static final long MOST_PRIMITIVES = 500_000_000;

    private Limit() {}

    public static long primitives(ModelFile file) {
        return Math.min(file.limits().triangles(), MOST_PRIMITIVES);
    }

    public static void checkPrimitives(ModelFile file, long count) {
        if (count > primitives(file)) {
            throw file.error(
                    "at least " + count + " triangles, segments and points are past the limit of " + primitives(file));
        }
    }

    /** No model needs more than three vertices for each primitive that it may have. */
    public static void checkVertices(ModelFile file, long count) {
        if (count > 3 * primitives(file)) {
            throw file.error("at least " + count + " vertices are past the limit of " + primitives(file)
                    + " triangles, segments and points");
        }
    }

    public static void checkInstances(ModelFile file, long count) {
        if (count > file.limits().instances()) {
            throw file.error("at least " + count + " instances of meshes are past the limit of "
                    + file.limits().instances());
        }
    }

    /** Ends a long loop whose work is cancelled or past its time. It looks at one step in some thousands. */
    public static void checkTime(int step) {
        if ((step & 0xFFF) == 0) {
            Cancellation.check();
        }
    }

    /** Refuses what could not fit even in an empty heap. */
    public static void checkMemory(ModelFile file, String what, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw file.error(what + " would take " + (bytes >> 20) + " MB, but Java has " + (heap >> 20)
                    + " MB of memory: raise its -Xmx");
        }
    }
}
