package dev.mirante.raster.tiled;

import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.shade.Surface;

/**
 * One mesh as this frame draws it. Instances are reused from frame to frame. References in them, and in their surfaces
 * and placements, are stored only when they change: each store makes the garbage collector scan the object again.
 */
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

    /** Projects the vertices of a cluster that needs no clipping. */
    void project(int cluster, ScreenVertices to) {
        clusters.positions.fetch(cluster, to.given);
        to.project(surface.placement, clusters.vertexCount(cluster));
    }
}
