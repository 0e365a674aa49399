package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The way from cameras and projections back to text. What no plugin claims is put in a plainer form that one does. */
final class ViewSpecs {
    private ViewSpecs() {}

    static Spec ofCamera(Camera camera, Plugins plugins) {
        return claim(camera, plugins).or(() -> claim(asLookAt(camera), plugins)).orElseThrow(() -> unclaimed(camera));
    }

    static Spec ofProjection(Projection projection, Viewport viewport, Plugins plugins) {
        if (projection instanceof SpecifiedLens lens) {
            return withDepthRange(lens, plugins);
        }
        return claim(projection, viewport, plugins)
                .or(() -> projection instanceof PlanarProjection planar
                        ? claim(new MatrixProjection(planar.clipFromEye(viewport)), viewport, plugins)
                        : Optional.empty())
                .orElseThrow(() -> unclaimed(projection));
    }

    private static Optional<Spec> claim(Camera camera, Plugins plugins) {
        return plugins.all(CameraPlugin.class).stream()
                .flatMap(plugin -> plugin.specOf(camera).stream())
                .findFirst();
    }

    private static Optional<Spec> claim(Projection projection, Viewport viewport, Plugins plugins) {
        return plugins.all(ProjectionPlugin.class).stream()
                .flatMap(plugin -> plugin.specOf(projection, viewport).stream())
                .findFirst();
    }

    /** With no pivot to keep, the target goes as far off as the eye is from the origin, so that no digits are lost. */
    private static LookAt asLookAt(Camera camera) {
        Pose pose = camera.pose();
        double distance = camera.pivot()
                .map(pivot -> -pose.toEye(pivot).z())
                .filter(ahead -> ahead > 0)
                .orElse(Math.max(1, pose.position().length()));
        return new LookAt(pose.position(), pose.position().plus(pose.forward().times(distance)), pose.up());
    }

    private static Spec withDepthRange(SpecifiedLens lens, Plugins plugins) {
        List<Parameter<?>> declared =
                plugins.get(ProjectionPlugin.class, lens.spec().name()).parameters();
        Map<String, String> values = new LinkedHashMap<>(lens.spec().values());
        if (declared.contains(ProjectionPlugin.NEAR)) {
            values.put(ProjectionPlugin.NEAR.name(), Checks.text(lens.near()));
        }
        if (declared.contains(ProjectionPlugin.FAR)) {
            values.put(ProjectionPlugin.FAR.name(), Checks.text(lens.far()));
        }
        return new Spec(lens.spec().name(), values);
    }

    private static IllegalArgumentException unclaimed(Object subject) {
        return new IllegalArgumentException("no plugin can write " + subject + " as text");
    }
}
