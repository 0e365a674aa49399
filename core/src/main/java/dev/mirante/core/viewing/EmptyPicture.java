package dev.mirante.core.viewing;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.IntBuffer;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Says why a view shows nothing of a scene. It stops at the first vertex that is in the picture, so it is quick when all is well. */
public final class EmptyPicture {
    /** A face can cross the picture with no vertex in it, so this many rays across and down look for one. */
    private static final int RAYS = 48;

    private enum Fate {
        SEEN,
        BEHIND,
        BESIDE,
        NEAR,
        FAR,
        CUT
    }

    private final View view;
    private final RenderOptions options;
    private final DepthRange range;
    private final Set<Fate> fates = EnumSet.noneOf(Fate.class);

    private EmptyPicture(View view, RenderOptions options) {
        this.view = view;
        this.options = options;
        this.range = DepthRange.of(view);
    }

    /** Returns why a picture is empty, as in "the scene is behind the camera", or nothing if some of the scene is in view. */
    public static Optional<String> reason(Scene scene, View view, RenderOptions options) {
        EmptyPicture search = new EmptyPicture(view, options);
        new SceneWalker().walk(scene, Mat4.IDENTITY, (id, part, transform) -> {
            if (!search.isSeen()) {
                search.judge(part.mesh(), transform.toMat4());
            }
        });
        if (!search.isSeen() && !search.fates.isEmpty()) {
            search.castRays(SceneQuery.of(scene));
        }
        return search.isSeen() ? Optional.empty() : Optional.of(search.describe());
    }

    private boolean isSeen() {
        return fates.contains(Fate.SEEN);
    }

    private void judge(Mesh mesh, Mat4 worldFromMesh) {
        for (IntBuffer indices = mesh.indices(); indices.hasRemaining() && !isSeen(); ) {
            Cancellation.check();
            Vec3 point = worldFromMesh.transformPoint(mesh.position(indices.get()));
            fates.add(fateOf(point));
            // A line is too thin for the rays to find.
            if (mesh.primitive() == Mesh.Primitive.LINES && indices.position() % 2 == 0) {
                Vec3 start = worldFromMesh.transformPoint(mesh.position(indices.get(indices.position() - 2)));
                for (int step = 1; step < RAYS; step++) {
                    fates.add(fateOf(start.lerp(point, (double) step / RAYS)));
                }
            }
        }
    }

    private void castRays(SceneQuery query) {
        for (int i = 0; i < RAYS * RAYS && !isSeen(); i++) {
            int row = i / RAYS;
            Vec2 pixel = view.viewport()
                    .toWindow(new Vec2(2.0 * (i % RAYS) / (RAYS - 1) - 1, 2.0 * row / (RAYS - 1) - 1).times(0.999));
            view.findRayThrough(pixel).ifPresent(ray -> {
                query.nearest(ray)
                        .ifPresent(hit -> fates.add(
                                query.pick(view, options, pixel).isPresent() ? Fate.SEEN : fateOf(hit.point())));
                query.nearest(new Ray(ray.origin(), ray.direction().negated()))
                        .map(hit -> fateOf(hit.point()))
                        .filter(Fate.NEAR::equals)
                        .ifPresent(fates::add);
            });
        }
    }

    private Fate fateOf(Vec3 point) {
        Optional<WindowPoint> at = view.project(point);
        boolean inPicture = at.map(WindowPoint::pixel)
                .filter(pixel -> view.viewport().contains(pixel)
                        && view.findRayThrough(pixel).isPresent())
                .isPresent();
        double distance = view.distanceTo(point);
        if (!inPicture || distance < Math.min(0, range.near())) {
            return view.pose().toEye(point).z() > 0 && (inPicture || !view.isParallel()) ? Fate.BEHIND : Fate.BESIDE;
        }
        if (!view.sees(point)) {
            return at.orElseThrow().depth() < 0.5 ? Fate.NEAR : Fate.FAR;
        }
        return options.sections().stream().anyMatch(plane -> plane.signedDistanceTo(point) < 0) ? Fate.CUT : Fate.SEEN;
    }

    private String describe() {
        String near = "near (" + text(range.near()) + ")";
        String far = "far (" + text(range.far()) + ")";
        if (fates.contains(Fate.CUT)) {
            return "the scene is cut away by a section";
        } else if (fates.contains(Fate.NEAR) || fates.contains(Fate.FAR)) {
            return "the scene is cut away by "
                    + (!fates.contains(Fate.FAR) ? near : !fates.contains(Fate.NEAR) ? far : near + " and " + far);
        } else if (fates.contains(Fate.BESIDE)) {
            return "the scene is beside the camera's view";
        }
        return fates.isEmpty() ? "the scene has nothing to draw" : "the scene is behind the camera";
    }

    private static String text(double distance) {
        return Double.isFinite(distance)
                ? new BigDecimal(distance, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : "inf";
    }
}
