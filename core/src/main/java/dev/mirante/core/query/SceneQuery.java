package dev.mirante.core.query;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Asks a scene what a ray or a moving sphere meets, and what a view shows at a pixel. It is also a rig's obstacles.
 *
 * <pre>{@code
 * SceneQuery level = SceneQuery.of(scene).without(player);
 * Optional<RayHit> ground = level.nearest(new Ray(hips, Vec3.Y.negated()));
 * boolean hidden = level.meets(new Ray(eye, enemy.minus(eye)), eye.distanceTo(enemy));
 * Optional<RayHit> wall = level.castSphere(new Ray(chest, step), 0.3, step.length());
 * }</pre>
 *
 * <p>Answers are about the visible nodes as they are now, in their poses. Rays and spheres meet triangles from either
 * side, and no ray slips between two that share an edge. Lengths are in the world's unit. A query is immutable and
 * costs nothing to make: the trees that make it quick are kept with the scene and its meshes. Any number of threads may
 * ask at once, while none changes the scene.
 */
public final class SceneQuery implements Obstacles {
    private final Scene scene;
    private final Predicate<Node> filter;
    private final boolean cutOuts;

    private SceneQuery(Scene scene, Predicate<Node> filter, boolean cutOuts) {
        this.scene = scene;
        this.filter = filter;
        this.cutOuts = cutOuts;
    }

    /** Returns the query of all that a scene shows, now and after any change. */
    public static SceneQuery of(Scene scene) {
        return new SceneQuery(Objects.requireNonNull(scene, "scene"), node -> true, false);
    }

    /** Returns this query with only the nodes that also pass a test. Each node is tested alone, whatever its parent. */
    public SceneQuery filter(Predicate<Node> test) {
        return new SceneQuery(scene, filter.and(test), cutOuts);
    }

    /** Returns this query without a node and all that is below it, such as the player whom a camera follows. */
    public SceneQuery without(Node branch) {
        Objects.requireNonNull(branch, "branch");
        return filter(node -> !isWithin(node, branch));
    }

    /**
     * Returns this query with rays passing, or not, where a material's mask cuts out or its blend is wholly clear. By
     * default they do not, and a sphere never does.
     */
    public SceneQuery withCutOuts(boolean open) {
        return new SceneQuery(scene, filter, open);
    }

    /** Returns the first thing that a ray meets. One that starts on a surface meets it at distance 0. */
    public Optional<RayHit> nearest(Ray ray) {
        return nearest(ray, Double.POSITIVE_INFINITY);
    }

    /** Returns the first thing that a ray meets within a distance. */
    public Optional<RayHit> nearest(Ray ray, double reach) {
        return cast(ray, reach, false).map(contact -> new RayHit(contact.placed().node, contact, ray, 0));
    }

    /** Returns whether a ray meets anything within a distance, which may be infinite. It is quicker than the nearest. */
    public boolean meets(Ray ray, double reach) {
        return cast(ray, reach, true).isPresent();
    }

    /**
     * Returns the first thing that stops a sphere whose centre runs along a ray for some distance. What the sphere
     * touches or overlaps at the start stops it at distance 0 if it would move further in, and otherwise not at all,
     * so a sphere can slide along a floor and back out of a wall.
     */
    public Optional<RayHit> castSphere(Ray path, double radius, double reach) {
        return roll(path, radius, reach, true).map(contact -> new RayHit(contact.placed().node, contact, path, radius));
    }

    /**
     * Returns what a picture shows in the pixel under a window position: the node that its ids would name. So this
     * heeds near and far, culling, cut-outs and sections, and meets lines and points in the sizes that they are drawn.
     * The distance counts from near, as the view's rays do.
     */
    public Optional<RayHit> pick(View view, RenderOptions options, Vec2 position) {
        return Beam.through(view, position).flatMap(beam -> {
            if (options.sections().isEmpty()) {
                return pick(beam, options, SceneTree.of(scene), placed -> placed.node);
            }
            CutScene.Cut cut = CutScene.of(scene, options.sections());
            return pick(beam, options, cut.left(), placed -> cut.originals().get(placed.nodeId));
        });
    }

    @Override
    public OptionalDouble firstHit(Ray ray) {
        return distanceOf(cast(ray, Double.POSITIVE_INFINITY, false));
    }

    /** {@inheritDoc} Unlike {@link #castSphere}, it counts whatever the sphere touches at the start. */
    @Override
    public OptionalDouble sweep(Ray ray, double radius, double limit) {
        return distanceOf(roll(ray, radius, limit, false));
    }

    private static OptionalDouble distanceOf(Optional<Contact> contact) {
        return contact.isPresent() ? OptionalDouble.of(contact.get().distance()) : OptionalDouble.empty();
    }

    private Optional<RayHit> pick(Beam beam, RenderOptions options, SceneTree tree, Function<Placed, Node> nodeOf) {
        return new PixelSearch(beam, options, placed -> filter.test(nodeOf.apply(placed)))
                .run(tree)
                .map(contact -> new RayHit(nodeOf.apply(contact.placed()), contact, beam.ray, 0));
    }

    private Optional<Contact> cast(Ray ray, double reach, boolean anyWillDo) {
        return new RaySearch(ray, checked(reach), this::counts, cutOuts, anyWillDo).run(SceneTree.of(scene), 0);
    }

    private Optional<Contact> roll(Ray path, double radius, double reach, boolean mayLeave) {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("radius (" + radius + ") must be finite and not negative");
        }
        if (radius == 0) {
            return withCutOuts(false).cast(path, reach, false);
        }
        return new SphereSearch(path, radius, checked(reach), this::counts, mayLeave).run(SceneTree.of(scene), radius);
    }

    private boolean counts(Placed placed) {
        return filter.test(placed.node);
    }

    private static double checked(double reach) {
        if (!(reach >= 0)) {
            throw new IllegalArgumentException("reach (" + reach + ") must not be negative");
        }
        return reach;
    }

    private static boolean isWithin(Node node, Node branch) {
        Node above = node;
        while (above != null && !above.equals(branch)) {
            above = above.parent().orElse(null);
        }
        return above != null;
    }
}
