package org.example.lenses;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/**
 * The Panini projection (Sharpless, Postle and German, 2010): a very wide view in which verticals, and lines through
 * the centre, stay straight. The scene is put on a cylinder, which is then seen from a distance d behind its axis.
 */
public final class PaniniPlugin implements ProjectionPlugin {
    private static final Parameter<Double> D = Parameter.number("d", "The compression: 0 is a perspective")
            .where(d -> d >= 0, "0 or more")
            .withDefault("1");
    private static final Parameter<Angle> FOV = Parameter.angle("fov", "The angle from left to right")
            .where(fov -> fov.inDegrees() > 0 && fov.inDegrees() < 360, "greater than 0 and less than 360")
            .withDefault("120");

    @Override
    public String name() {
        return "panini";
    }

    @Override
    public String description() {
        return "A very wide view that keeps verticals straight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(D, FOV, NEAR, FAR);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return fitting.fitDepth(new Panini(arguments.get(D), arguments.get(FOV), 1, 2), arguments);
    }

    private record Panini(double d, Angle fov, double near, double far) implements CurvedProjection {
        Panini {
            if (!sees(fov.times(0.5).cos(), d)) {
                throw new IllegalArgumentException("fov (" + fov + ") is too wide for d (" + d + ")");
            }
        }

        @Override
        public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
            double radius = Math.hypot(direction.x(), direction.z());
            if (!sees(-direction.z() / radius, d)) {
                return Optional.empty();
            }
            double scale = pixelsPerUnit(viewport) / (d * radius - direction.z());
            return Optional.of(center(viewport).plus(new Vec2(direction.x(), -direction.y()).times(scale)));
        }

        @Override
        public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
            Vec2 slope = pixel.minus(center(viewport)).times(1 / pixelsPerUnit(viewport));
            // The ray from (0, 0, d) along (slope.x, -slope.y, -1) leaves the unit cylinder at t.
            double k = slope.x() * slope.x();
            double t = (d + Math.sqrt(1 + k * (1 - d * d))) / (1 + k);
            return Optional.of(new Vec3(t * slope.x(), -t * slope.y(), d - t))
                    .filter(Vec3::isFinite)
                    .map(Vec3::normalized);
        }

        private double pixelsPerUnit(Viewport viewport) {
            Angle half = fov.times(0.5);
            return viewport.width() / 2.0 * (d + half.cos()) / half.sin();
        }

        private static boolean sees(double cosineOfLongitude, double d) {
            return cosineOfLongitude > -Math.min(d, 1 / d);
        }

        private static Vec2 center(Viewport viewport) {
            return new Vec2(viewport.width() / 2.0, viewport.height() / 2.0);
        }
    }
}
