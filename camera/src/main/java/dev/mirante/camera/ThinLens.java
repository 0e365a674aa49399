package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.projection.internal.Require;

/**
 * The thin-lens equation, 1 / f = 1 / object distance + 1 / image distance, and what follows from it. All lengths are
 * in one unit of your choice, and distances count from the lens.
 *
 * <pre>{@code
 * Angle fovy = new ThinLens(50).fieldOfView(24); // a 50 mm lens on a full-frame sensor: 26.99°
 * }</pre>
 *
 * @param focalLength f, the image distance of an object at infinity
 */
public record ThinLens(double focalLength) {
    /** Creates the lens, and checks its focal length. */
    public ThinLens {
        Require.positive("focalLength", focalLength);
    }

    /** Returns the lens that, focused at infinity, spreads a field of view over one side of a sensor. */
    public static ThinLens ofFieldOfView(Angle fieldOfView, double sensorSize) {
        double tangent =
                Require.planarFieldOfView("fieldOfView", fieldOfView).times(0.5).tan();
        return new ThinLens(Require.positive("sensorSize", sensorSize) / (2 * tangent));
    }

    /** Returns the lens that brings an object at one distance, which may be infinite, into focus at another. */
    public static ThinLens focusing(double objectDistance, double imageDistance) {
        Require.that(objectDistance > 0, "objectDistance", objectDistance, "be greater than 0");
        return new ThinLens(1 / (1 / objectDistance + 1 / Require.positive("imageDistance", imageDistance)));
    }

    /** Returns how far behind the lens an object is in focus. It must be beyond f, and may be at infinity. */
    public double imageDistance(double objectDistance) {
        return conjugate("objectDistance", objectDistance);
    }

    /** Returns how far away things are in focus, with the sensor at a distance. At f, that is infinity. */
    public double objectDistance(double imageDistance) {
        return imageDistance == focalLength ? Double.POSITIVE_INFINITY : conjugate("imageDistance", imageDistance);
    }

    /** Returns the size of an object's image over its own size. */
    public double magnification(double objectDistance) {
        return imageDistance(objectDistance) / objectDistance;
    }

    /** Returns the angle that one side of a sensor takes in, with the lens focused at infinity. */
    public Angle fieldOfView(double sensorSize) {
        return fieldOfView(sensorSize, Double.POSITIVE_INFINITY);
    }

    /** Returns the angle that one side of a sensor takes in. It narrows as the lens is focused nearer. */
    public Angle fieldOfView(double sensorSize, double objectDistance) {
        return Angle.atan2(Require.positive("sensorSize", sensorSize) / 2, imageDistance(objectDistance))
                .times(2);
    }

    /** Returns the side of the sensor that takes in a field of view, with the lens focused at infinity. */
    public double sensorSize(Angle fieldOfView) {
        return 2
                * focalLength
                * Require.planarFieldOfView("fieldOfView", fieldOfView)
                        .times(0.5)
                        .tan();
    }

    private double conjugate(String name, double distance) {
        Require.less("focalLength", focalLength, name, distance);
        return focalLength / (1 - focalLength / distance);
    }
}
