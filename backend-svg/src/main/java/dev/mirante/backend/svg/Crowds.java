package dev.mirante.backend.svg;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.geometry.Hull;
import dev.mirante.geometry.Hulls;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a picture's triangles. Where they crowd, as fins, slivers and fans do, each node is bounded by a convex
 * hull on the page and by two planes parallel to its largest triangle. Threads may share it.
 */
final class Crowds {
    /** Below this sine of the angle at which it is seen, a plane says little about depth. */
    private static final double GRAZING = 0.02;

    /**
     * The room between two heights above a triangle's plane.
     *
     * @param corners those of a prism that holds the node
     * @param solidity the share of the node's hull that the triangle covers
     * @param tolerance the greatest of the node's triangles
     */
    private record Slab(
            int triangle,
            double low,
            double high,
            double tolerance,
            List<Vec3> corners,
            boolean isGrazing,
            double solidity,
            boolean hasCap) {}

    private final Triangles triangles;
    private final PictureSpace space;
    private final Bvh tree;
    private final Hulls hulls;
    private final @Nullable Slab[] slabs;

    Crowds(Triangles triangles, PictureSpace space) {
        this.triangles = triangles;
        this.space = space;
        tree = triangles.index();
        hulls = new Hulls(tree, 3, this::onPage, 2 * space.epsilon(), Cancellation::check);
        slabs = new Slab[tree.nodeCount()];
        for (int node = slabs.length - 1; node >= 0; node--) {
            Hull hull = hulls.of(node);
            if (hull != null) {
                slabs[node] = slabOf(node, hull);
            }
        }
    }

    Hulls hulls() {
        return hulls;
    }

    private Vec2 onPage(int triangle, int corner) {
        int vertex = triangles.vertex(triangle, corner);
        return new Vec2(triangles.x(vertex), triangles.y(vertex));
    }

    private Slab slabOf(int node, Hull hull) {
        IntStream candidates = tree.isLeaf(node)
                ? IntStream.range(tree.start(node), tree.end(node)).map(tree::item)
                : IntStream.of(node + 1, tree.secondChild(node))
                        .map(child -> Objects.requireNonNull(slabs[child]).triangle());
        int largest = candidates.reduce((a, b) -> area(b) > area(a) ? b : a).orElseThrow();
        double low = 0;
        double high = 0;
        double tolerance = 0;
        boolean hasCap = false;
        for (int slot = tree.start(node); slot < tree.end(node); slot++) {
            Pace.check(slot);
            for (int corner = 0; corner < 3; corner++) {
                double height = triangles.heightAbove(largest, triangles.vertex(tree.item(slot), corner));
                low = Math.min(low, height);
                high = Math.max(high, height);
            }
            hasCap |= triangles.isCap(tree.item(slot));
            tolerance = Math.max(tolerance, triangles.tolerance(tree.item(slot)));
        }
        Vec4 plane = triangles.plane(largest);
        boolean grazing =
                !(-plane.z() / space.depthScaleAt(tree.bound(node, 2)) > GRAZING * Math.hypot(plane.x(), plane.y()));
        List<Vec3> corners = new ArrayList<>();
        for (Vec2 p : hull.corners()) {
            double level = plane.x() * p.x() + plane.y() * p.y() + plane.w();
            corners.add(new Vec3(p.x(), p.y(), grazing ? tree.bound(node, 2) : (high - level) / plane.z()));
            corners.add(new Vec3(p.x(), p.y(), grazing ? tree.bound(node, 5) : (low - level) / plane.z()));
        }
        double covered = Math.abs(onPage(largest, 1)
                        .minus(onPage(largest, 0))
                        .cross(onPage(largest, 2).minus(onPage(largest, 0))))
                / 2;
        return new Slab(
                largest,
                low,
                high,
                tolerance,
                corners,
                grazing,
                covered / Math.max(hull.area(), space.epsilon()),
                hasCap);
    }

    private double area(int triangle) {
        Vec3 a = triangles.position(triangles.vertex(triangle, 0));
        double scale = space.depthScaleAt(a.z());
        Vec3 u = Piercings.deepened(
                triangles.position(triangles.vertex(triangle, 1)).minus(a), scale);
        Vec3 v = Piercings.deepened(
                triangles.position(triangles.vertex(triangle, 2)).minus(a), scale);
        return u.cross(v).length();
    }

    /** Returns how much of a node one triangle covers. One wall hides as much as a thousand slats, and is best tried first. */
    double solidity(int node) {
        Slab slab = slabs[node];
        return slab == null ? 1 : slab.solidity();
    }

    /** Returns false if a crowded node lies behind a segment, or in one plane with it. A cap may hide an edge even so. */
    boolean mayHide(int node, Vec3 from, Vec3 to, boolean isEdge) {
        Slab slab = slabs[node];
        if (slab == null) {
            return true;
        }
        double start = triangles.heightAbove(slab.triangle(), from);
        double end = triangles.heightAbove(slab.triangle(), to);
        double slack = space.epsilon() / 2;
        boolean before = Math.min(start, end) >= slab.high() + (isEdge && slab.hasCap() ? slab.tolerance() : -slack);
        return !(before && (!slab.isGrazing() || Math.max(start, end) <= slab.low() + slack));
    }

    /** Returns false if the triangles of two nodes lie apart, share only a point, or are all in one plane. */
    boolean mayPierce(int first, int second) {
        Slab a = slabs[first];
        Slab b = slabs[second];
        if (a == null || b == null) {
            return true;
        }
        Cancellation.check();
        return first == second
                ? !isFlat(a)
                : !(hulls.areApart(first, second, true) || rulesOut(a, b) || rulesOut(b, a));
    }

    private boolean isFlat(Slab slab) {
        return slab.high() - slab.low() <= space.epsilon();
    }

    private boolean rulesOut(Slab slab, Slab other) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Vec3 corner : other.corners()) {
            double height = triangles.heightAbove(slab.triangle(), corner);
            low = Math.min(low, height);
            high = Math.max(high, height);
        }
        double reach = 2 * Math.max(slab.tolerance(), other.tolerance());
        return low > slab.high() + reach
                || high < slab.low() - reach
                || Math.max(high, slab.high()) - Math.min(low, slab.low()) <= space.epsilon();
    }
}
