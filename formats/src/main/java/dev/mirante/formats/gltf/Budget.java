package dev.mirante.formats.gltf;

import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.mesh.Limit;

/**
 * Adds up what a scene will take before any of it is made. A small file can ask for much: nodes and primitives share
 * data, and an accessor needs no bytes at all.
 */
final class Budget {
    /** Past every limit, and far enough from overflow to be added to itself. */
    private static final double PLENTY = 1e18;

    private final ModelFile file;
    private double instances;
    private double primitives;
    private double bytes;

    Budget(ModelFile file) {
        this.file = file;
    }

    void addInstances(double more) {
        instances += more;
        Limit.checkInstances(file, whole(instances));
    }

    void addPrimitives(double more) {
        primitives += more;
        Limit.checkPrimitives(file, whole(primitives));
    }

    void addBytes(double more) {
        bytes += more;
    }

    /** Comes last, since a larger heap is no cure for a file that passes a limit. */
    void checkMemory() {
        Limit.checkMemory(file, "its nodes and meshes", whole(bytes));
    }

    static long whole(double count) {
        return (long) Math.min(count, PLENTY);
    }
}
