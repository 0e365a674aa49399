package dev.mirante.raster.tiled;

import dev.mirante.raster.shade.StoredNormals;
import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.kernel.Prefetcher;
import dev.mirante.raster.shade.Surface;

/** One mesh as this frame draws it. Instances are reused from frame to frame. */
final class Instance {
    final Surface surface;
    Clusters clusters;

    /** The number of solid clusters, and of cut-out primitives, that the instances before this one have. */
    int firstCluster;

    int firstCutOut;

    Instance(Surface surface, Clusters clusters) {
        this.surface = surface;
        this.clusters = clusters;
    }

    /** Hands over the normals of a cluster whose vertices have been projected. */
    void turnNormals(int cluster, ScreenVertices projected, boolean parallel, StoredNormals to) {
        int first = clusters.firstVertex[cluster];
        int count = clusters.firstVertex[cluster + 1] - first;
        double perNearness = 1.0 / projected.nearness[0];
        for (int i = 0; i < count; i++) {
            to.setVertex(i, surface, clusters.vertices[first + i], parallel ? 1 : projected.nearness[i] * perNearness);
        }
    }

    /** Projects the vertices of a cluster that needs no clipping. */
    void project(int cluster, ScreenVertices to, Prefetcher prefetcher) {
        int first = clusters.firstVertex[cluster];
        int count = clusters.firstVertex[cluster + 1] - first;
        prefetcher.loadTriples(surface.placement.positions, clusters.vertices, first, first + count);
        for (int i = 0; i < count; i++) {
            to.project(i, surface.placement, clusters.vertices[first + i]);
        }
    }
}
