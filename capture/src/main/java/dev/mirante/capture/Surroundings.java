package dev.mirante.capture;

import dev.mirante.camera.Framing;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.Fit;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.nio.IntBuffer;
import java.util.stream.IntStream;

/** A sampler's context. The scene stands in a ball, which looks the same from every side, and the ball is fitted. */
record Surroundings(Scene scene, ViewRequest request, Plugins plugins) implements PoseSampler.Context {
    private static final int SEGMENTS = 64;

    /** A ball of so many segments holds the true one that is smaller by this factor. */
    private static final double FACETS = 1.003;

    /** However wide a lens is, the eye stays this many radii from the ball's centre. */
    private static final double NEAREST = 1.2;

    private static final int HALVINGS = 20;

    @Override
    public UpAxis up() {
        return request.up();
    }

    @Override
    public Vec3 center() {
        return Framing.of(scene.bounds()).bounds().center();
    }

    @Override
    public double distanceToFit(Vec3 target) {
        View view = viewOfBallAbout(target);
        double fitted = view.pose().position().length();
        if (view.isPlanar()) {
            return fitted;
        }
        // A curved lens is fitted to the ball's box, so the eye can come nearer.
        double radius = FACETS * radiusAbout(target);
        double low = Math.min(fitted, NEAREST * radius);
        double high = fitted;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holdsCone(view, radius / middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Returns whether the directions at an angle to the axis, given by its sine, all land within the margin. */
    private boolean holdsCone(View view, double sine) {
        Viewport size = view.viewport();
        return IntStream.range(0, SEGMENTS).allMatch(i -> {
            Angle around = Angle.degrees(360.0 * i / SEGMENTS);
            Vec3 direction = new Vec3(sine * around.cos(), sine * around.sin(), -Math.sqrt(1 - sine * sine));
            return view.vanishingPoint(view.pose().directionToWorld(direction))
                    .map(pixel -> size.center().lerp(pixel, 1 / (1 - 2 * request.margin())))
                    .filter(pixel ->
                            size.contains(pixel) && view.findRayThrough(pixel).isPresent())
                    .isPresent();
        });
    }

    /** Returns the fitted view of the ball about a target, with the target moved to the origin. */
    View viewOfBallAbout(Vec3 target) {
        Node ball = Node.of(Shapes.sphere(1, SEGMENTS), Material.DEFAULT)
                .setTransform(Transforms.scale(FACETS * radiusAbout(target)));
        return request.withFit(Fit.TIGHT)
                .withCamera(Spec.parse("orbit target=0,0,0"))
                .resolve(Scene.of(ball), plugins);
    }

    private double radiusAbout(Vec3 target) {
        double[] radius = {0};
        if (request.fit() == Fit.TIGHT) {
            new SceneWalker().walk(scene, Transforms.translation(target.negated()), (id, part, transform) -> {
                Cancellation.check();
                Mesh mesh = part.mesh();
                var fromMesh = transform.toMat4();
                for (IntBuffer indices = mesh.indices(); indices.hasRemaining(); ) {
                    radius[0] = Math.max(
                            radius[0],
                            fromMesh.transformPoint(mesh.position(indices.get()))
                                    .length());
                }
            });
        }
        return radius[0] > 0
                ? radius[0]
                : Framing.of(scene.bounds()).bounds().corners().stream()
                        .mapToDouble(target::distanceTo)
                        .max()
                        .orElseThrow();
    }
}
