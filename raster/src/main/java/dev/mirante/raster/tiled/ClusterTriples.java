package dev.mirante.raster.tiled;

import org.jspecify.annotations.Nullable;

/**
 * Fetches one cluster's positions or normals. A mesh that is drawn again unchanged gets a copy of them in the order of
 * its clusters, since one stretch of memory comes several times sooner than a few dozen scattered lines.
 */
final class ClusterTriples {
    private final Clusters clusters;
    private float[] inMesh = {};

    /** Other threads may be drawing while it is made. */
    private volatile float @Nullable [] inClusters;

    ClusterTriples(Clusters clusters) {
        this.clusters = clusters;
    }

    void reset(float[] values) {
        inMesh = values;
        inClusters = null;
    }

    void makeCopy() {
        if (inClusters == null && inMesh.length > 0) {
            float[] copy = new float[3 * clusters.vertices.length];
            gather(0, clusters.vertices.length, copy);
            inClusters = copy;
        }
    }

    void fetch(int cluster, float[] to) {
        int first = clusters.firstVertex[cluster];
        int count = clusters.vertexCount(cluster);
        float[] copy = inClusters;
        if (copy != null) {
            System.arraycopy(copy, 3 * first, to, 0, 3 * count);
        } else {
            gather(first, count, to);
        }
    }

    private void gather(int first, int count, float[] to) {
        for (int i = 0; i < count; i++) {
            int at = 3 * clusters.vertices[first + i];
            to[3 * i] = inMesh[at];
            to[3 * i + 1] = inMesh[at + 1];
            to[3 * i + 2] = inMesh[at + 2];
        }
    }
}
