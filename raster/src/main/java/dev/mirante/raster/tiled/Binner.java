package dev.mirante.raster.tiled;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.render.Stages;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.raster.geometry.Assembler;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.kernel.Visible;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The geometry stage, on one thread: files a share of the frame's primitives under the tiles that they touch. */
final class Binner {
    /**
     * A cluster that is binned whole is projected again in each of its tiles, unless it is hidden there. That pays as
     * long as its tiles times its primitives stay under this.
     */
    private static final int MOST_REPEATED_WORK = 4 * Clusters.MOST_PRIMITIVES;

    private final Instances instances;
    private final Assembler assembler;
    private final ClusterBounds bounds = new ClusterBounds();
    private final ScreenVertices vertices = new ScreenVertices(Clusters.MOST_VERTICES);
    private final Entry entry = new Entry();
    private Bins.Share bins = new Bins.Share();
    private @Nullable Screen screen;

    Binner(Stages stages, Instances instances) {
        this.instances = instances;
        assembler = new Assembler(stages, this::add);
    }

    void binSolid(FramePlan plan, int share, Bins.Share to) {
        screen = plan.screen();
        bins = to;
        int next = boundary(instances.solidClusters, share);
        int end = boundary(instances.solidClusters, share + 1);
        for (int index = instances.find(instance -> instance.firstCluster, next); next < end; index++) {
            Instance instance = instances.get(index);
            int count = Instances.isSolid(instance.surface.item) ? instance.clusters.count() : 0;
            for (; next < Math.min(end, instance.firstCluster + count); next++) {
                binCluster(instance, next - instance.firstCluster, plan.screen());
            }
        }
    }

    /** Bins a share of the sequence of all cut-outs followed by all sorted faces. */
    void binLayered(FramePlan plan, int share, Bins.Share to) {
        screen = plan.screen();
        bins = to;
        FaceOrder sorted = instances.sortedFaces;
        int next = boundary(instances.cutOuts + sorted.size(), share);
        int end = boundary(instances.cutOuts + sorted.size(), share + 1);
        int endOfCutOuts = Math.min(end, instances.cutOuts);
        for (int index = instances.find(instance -> instance.firstCutOut, next); next < endOfCutOuts; index++) {
            Instance instance = instances.get(index);
            int count = Instances.isCutOut(instance.surface.item)
                    ? instance.surface.item.mesh().primitiveCount()
                    : 0;
            for (; next < Math.min(endOfCutOuts, instance.firstCutOut + count); next++) {
                assemble(instance, next - instance.firstCutOut, plan.screen());
            }
        }
        for (int n = next - instances.cutOuts; n < end - instances.cutOuts; n++) {
            assemble(instances.get(sorted.item(n)), sorted.face(n), plan.screen());
        }
    }

    private static int boundary(int total, int share) {
        return (int) ((long) total * share / Bins.SHARES);
    }

    private void binCluster(Instance instance, int cluster, Screen screen) {
        ClusterBounds.Verdict verdict = bounds.judge(instance, cluster, screen, entry);
        if (verdict == ClusterBounds.Verdict.UNSEEN) {
            return;
        }
        Clusters clusters = instance.clusters;
        int first = clusters.firstPrimitive[cluster];
        int end = clusters.firstPrimitive[cluster + 1];
        boolean bounded = verdict == ClusterBounds.Verdict.BOUNDED;
        if (bounded && (long) tilesOfEntry() * (end - first) <= MOST_REPEATED_WORK) {
            entry.id = instance.surface.firstId;
            entry.cluster = cluster;
            bins.addCluster(entry);
        } else if (bounded && instance.surface.placement.corners == 3) {
            binTriangles(instance, cluster);
        } else {
            for (int i = first; i < end; i++) {
                assemble(instance, clusters.primitives[i], screen);
            }
        }
    }

    private int tilesOfEntry() {
        return ((entry.right >> Visible.SIDE_BITS) - (entry.left >> Visible.SIDE_BITS) + 1)
                * ((entry.bottom >> Visible.SIDE_BITS) - (entry.top >> Visible.SIDE_BITS) + 1);
    }

    private void binTriangles(Instance instance, int cluster) {
        Clusters clusters = instance.clusters;
        Placement mesh = instance.surface.placement;
        char[] corners = clusters.corners;
        instance.project(cluster, vertices);
        for (int i = clusters.firstPrimitive[cluster]; i < clusters.firstPrimitive[cluster + 1]; i++) {
            entry.id = instance.surface.firstId + clusters.primitives[i];
            assembler.emit(vertices, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2], mesh);
        }
    }

    private void assemble(Instance instance, int primitive, Screen screen) {
        entry.id = instance.surface.firstId + primitive;
        assembler.assemble(screen, instance.surface.placement, primitive);
    }

    private void add(ScreenTriangle t) {
        if (entry.setBounds(t.minX(), t.minY(), t.maxX(), t.maxY(), Objects.requireNonNull(screen))) {
            entry.nearest = SortKeys.ordered(t.nearest());
            entry.cluster = Entry.NO_CLUSTER;
            bins.addTriangle(entry, t);
        }
    }
}
