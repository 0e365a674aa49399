package dev.mirante.camera;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a view is, in the taxonomy of Carlbom and Paciorek (1978). It is told from the geometry, however it was made. */
public enum ViewKind {
    /** Orthographic, along the up axis. */
    PLAN,
    /** Orthographic, along a level world axis. */
    ELEVATION,
    /** Orthographic, with just one world axis parallel to the picture. */
    AUXILIARY,
    /** Orthographic, with the same scale on all three world axes. */
    ISOMETRIC,
    /** Orthographic, with the same scale on two world axes. */
    DIMETRIC,
    /** Orthographic, with three different scales. */
    TRIMETRIC,
    /** Oblique, with depth at full length. */
    CAVALIER,
    /** Oblique, with depth at half length. */
    CABINET,
    /** Oblique, with a true plan and heights at full length. */
    MILITARY,
    /** Any other parallel projection whose projectors slant. */
    OBLIQUE,
    /** A perspective in which one world axis has a vanishing point. */
    ONE_POINT,
    /** A perspective in which two world axes have vanishing points. */
    TWO_POINT,
    /** A perspective in which all three world axes have vanishing points. */
    THREE_POINT,
    /** A projection that bends lines. */
    CURVED;

    /** Angles typed to two decimals, such as an elevation of 35.26°, are this near to what they stand for. */
    private static final double TOLERANCE = 2e-4;

    /** Returns the kind of a view, in a world with Y up. */
    public static ViewKind of(View view) {
        return of(view, UpAxis.Y);
    }

    /** Returns the kind of a view. The up axis tells a plan from an elevation. */
    public static ViewKind of(View view, UpAxis up) {
        if (!(view.imaging() instanceof Imaging.Planar planar)) {
            return CURVED;
        }
        if (!view.isParallel()) {
            return ofPerspective(view);
        }
        Vec3 projector = planar.volume().centerOfProjection().xyz();
        double depthScale = new Vec2(projector.x(), projector.y()).length() / Math.abs(projector.z());
        boolean alongUp = same(view.pose().back().cross(up.vector()).length(), 0);
        if (same(depthScale, 0)) {
            return alongUp ? PLAN : ofOrthographic(view.pose().back());
        }
        if (same(depthScale, 1)) {
            return alongUp ? MILITARY : CAVALIER;
        }
        return same(depthScale, 0.5) ? CABINET : OBLIQUE;
    }

    /** Returns the name as it is written in text, such as {@code two-point}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static ViewKind ofPerspective(View view) {
        long points = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .filter(axis -> view.vanishingPoint(axis).isPresent())
                .count();
        return points == 3 ? THREE_POINT : points == 2 ? TWO_POINT : ONE_POINT;
    }

    /** An axis is drawn at the scale √(1 - c²), with c its cosine to the normal, so equal cosines are equal scales. */
    private static ViewKind ofOrthographic(Vec3 normal) {
        double[] cosines = DoubleStream.of(normal.x(), normal.y(), normal.z())
                .map(Math::abs)
                .sorted()
                .toArray();
        if (same(cosines[0], 0)) {
            return same(cosines[1], 0) ? ELEVATION : AUXILIARY;
        }
        if (same(cosines[0], cosines[2])) {
            return ISOMETRIC;
        }
        return same(cosines[0], cosines[1]) || same(cosines[1], cosines[2]) ? DIMETRIC : TRIMETRIC;
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= TOLERANCE;
    }
}
