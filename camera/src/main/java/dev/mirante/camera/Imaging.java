package dev.mirante.camera;

import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/** The way between eye space and the window, for either kind of projection. */
sealed interface Imaging {
    static Imaging of(Projection projection, Viewport viewport) {
        return projection instanceof PlanarProjection planar
                ? new Planar(planar.volume(viewport), viewport)
                : new Curved((CurvedProjection) projection, viewport);
    }

    Optional<WindowPoint> project(Vec3 eyePoint);

    Optional<Vec3> unproject(Vec2 pixel, double depth);

    Optional<Ray> rayThrough(Vec2 pixel);

    boolean sees(Vec3 eyePoint);

    double distanceTo(Vec3 eyePoint);

    Optional<Vec2> vanishingPoint(Vec3 unitDirection);

    record Planar(ViewVolume volume, Viewport viewport) implements Imaging {
        /** The sine of the angle to the view plane below which a direction is taken to lie in it. */
        private static final double IN_PLANE = 1e-8;

        @Override
        public Optional<WindowPoint> project(Vec3 eyePoint) {
            Vec4 clip = volume.clipFromEye().times(eyePoint.asPoint());
            return divided(clip)
                    .map(ndc -> new WindowPoint(viewport.toWindow(new Vec2(ndc.x(), ndc.y())), (ndc.z() + 1) / 2));
        }

        @Override
        public Optional<Vec3> unproject(Vec2 pixel, double depth) {
            Vec2 ndc = viewport.toNdc(pixel);
            return divided(volume.eyeFromClip().times(new Vec4(ndc.x(), ndc.y(), 2 * depth - 1, 1)));
        }

        @Override
        public Optional<Ray> rayThrough(Vec2 pixel) {
            return Optional.of(volume.rayThrough(viewport.toNdc(pixel)));
        }

        @Override
        public boolean sees(Vec3 eyePoint) {
            return volume.contains(eyePoint);
        }

        @Override
        public double distanceTo(Vec3 eyePoint) {
            return 0.0 - eyePoint.z();
        }

        @Override
        public Optional<Vec2> vanishingPoint(Vec3 unitDirection) {
            Vec4 clip = volume.clipFromEye().times(unitDirection.asDirection());
            return Math.abs(clip.w())
                            > IN_PLANE * volume.clipFromEye().row(3).xyz().length()
                    ? Optional.of(viewport.toWindow(new Vec2(clip.x() / clip.w(), clip.y() / clip.w())))
                    : Optional.empty();
        }

        /** Dividing by a negative w would mirror what is behind the eye into the picture. */
        private static Optional<Vec3> divided(Vec4 point) {
            return point.w() > 0 ? Optional.of(point.dividedByW()).filter(Vec3::isFinite) : Optional.empty();
        }
    }

    /** Depth is affine in 1 / distance, as in a perspective, so that far may be infinite. */
    record Curved(CurvedProjection lens, Viewport viewport) implements Imaging {
        @Override
        public Optional<WindowPoint> project(Vec3 eyePoint) {
            double distance = lens.distanceTo(eyePoint);
            if (!(distance > 0 && eyePoint.isFinite())) {
                return Optional.empty();
            }
            double depth = (1 - lens.near() / distance) / (1 - lens.near() / lens.far());
            return lens.pixelOf(eyePoint.normalized(), viewport)
                    .map(local -> new WindowPoint(local.plus(viewport.origin()), depth));
        }

        @Override
        public Optional<Vec3> unproject(Vec2 pixel, double depth) {
            double distance = lens.near() / (1 - depth * (1 - lens.near() / lens.far()));
            return directionAt(pixel)
                    .filter(direction -> distance > 0 && Double.isFinite(distance))
                    .map(direction -> along(direction, distance));
        }

        @Override
        public Optional<Ray> rayThrough(Vec2 pixel) {
            return directionAt(pixel).map(direction -> new Ray(along(direction, lens.near()), direction));
        }

        @Override
        public boolean sees(Vec3 eyePoint) {
            return project(eyePoint)
                    .filter(point -> point.depth() >= 0 && point.depth() <= 1 && viewport.contains(point.pixel()))
                    .flatMap(point -> directionAt(point.pixel()))
                    .isPresent();
        }

        @Override
        public double distanceTo(Vec3 eyePoint) {
            return lens.distanceTo(eyePoint);
        }

        @Override
        public Optional<Vec2> vanishingPoint(Vec3 unitDirection) {
            return project(unitDirection).map(WindowPoint::pixel);
        }

        private Optional<Vec3> directionAt(Vec2 pixel) {
            return lens.directionAt(pixel.minus(viewport.origin()), viewport);
        }

        private Vec3 along(Vec3 direction, double distance) {
            return direction.times(distance / lens.distanceTo(direction));
        }
    }
}
