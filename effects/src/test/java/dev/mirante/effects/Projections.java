package dev.mirante.effects;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;

/** A projection of each kind, looking down on things that lie within three units of a centre. */
enum Projections {
    PERSPECTIVE,
    OFF_AXIS,
    ORTHO,
    OBLIQUE,
    FISHEYE,
    PANORAMA;

    static final Viewport SIZE = Viewport.of(160, 120);

    View view() {
        return view(Vec3.ZERO, 1);
    }

    View view(Vec3 center, double unit) {
        double near = 0.1 * unit;
        double far = 100 * unit;
        Projection projection = switch (this) {
            case PERSPECTIVE -> Perspective.of(Angle.degrees(40), near, far);
            case OFF_AXIS -> new Frustum(ViewWindow.of(-0.2 * near, 0.6 * near, -0.45 * near, 0.15 * near), near, far);
            case ORTHO -> Ortho.ofHeight(5 * unit, near, far);
            case OBLIQUE -> Oblique.cabinet(Ortho.ofHeight(5 * unit, near, far)).withPlane(7 * unit);
            case FISHEYE -> new Fisheye(Angle.degrees(200), near, far);
            case PANORAMA -> new Equirectangular(near, far);
        };
        Vec3 eye = projection instanceof CurvedProjection ? new Vec3(0.2, 1.2, 0.7) : new Vec3(2, 4, 5.5);
        return View.of(LookAt.of(center.plus(eye.times(unit)), center), projection, SIZE);
    }
}
