package dev.mirante.camera;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The synthetic camera of the textbooks: an eye that looks through an image of a given size, held at a given distance.
 *
 * @param aim where the eye is, and what it looks at
 * @param distance how far the image is from the eye
 * @param size the image's width and height
 * @param near the distance of the near plane, above 0
 * @param far the distance of the far plane, which may be infinite
 */
public record Film(LookAt aim, double distance, Vec2 size, double near, double far) implements Camera {
    /** Creates the camera, and checks its parameters. */
    public Film {
        Require.positive("distance", distance);
        Require.positive("width", size.x());
        Require.positive("height", size.y());
        Require.depthFromEye(near, far);
    }

    @Override
    public Pose pose() {
        return aim.pose();
    }

    @Override
    public Optional<Vec3> pivot() {
        return aim.pivot();
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.of(Frustum.through(ViewWindow.ofSize(size.x(), size.y()), distance, near, far));
    }
}
