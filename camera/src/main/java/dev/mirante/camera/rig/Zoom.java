package dev.mirante.camera.rig;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/** Any curved lens, magnified about the viewport's centre. */
record Zoom(CurvedProjection base, double factor) implements CurvedProjection {
    /** Returns any projection magnified. A fisheye keeps its disc, and takes another field of view. */
    static Projection of(Projection projection, double factor) {
        if (projection instanceof PlanarProjection planar) {
            return planar.zoomed(factor);
        }
        return projection instanceof Fisheye lens
                ? new Fisheye(Angle.degrees(Math.min(360, lens.fov().inDegrees() / factor)), lens.near(), lens.far())
                : new Zoom((CurvedProjection) projection, factor);
    }

    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        return base.pixelOf(direction, viewport).map(pixel -> center(viewport).lerp(pixel, factor));
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        return base.directionAt(center(viewport).lerp(pixel, 1 / factor), viewport);
    }

    @Override
    public double near() {
        return base.near();
    }

    @Override
    public double far() {
        return base.far();
    }

    @Override
    public double distanceTo(Vec3 eyePoint) {
        return base.distanceTo(eyePoint);
    }

    @Override
    public String label() {
        return base.label();
    }

    private static Vec2 center(Viewport viewport) {
        return viewport.center().minus(viewport.origin());
    }
}
