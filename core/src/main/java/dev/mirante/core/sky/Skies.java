package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.math.Vec3;

/** The panoramas that are computed. Each is made when it is first asked for. */
public final class Skies {
    /** The way to the studio's key light, which its panorama leaves out: high, in front and to the left. */
    public static final Vec3 TO_KEY = new Vec3(-0.32, 0.82, 0.48).normalized();

    private static final Vec3 TO_SUN = new Vec3(0.5, 0.68, 0.42).normalized();
    private static final Vec3 WHITE = new Vec3(1, 1, 1);

    private static final class Studio {
        static final Image PANORAMA = Equirect.paint(256, direction -> WHITE.times(studio(direction)));
    }

    private static final class Daylight {
        static final Image PANORAMA = withSun(Equirect.paint(256, Skies::daylight));
    }

    private Skies() {}

    public static Image studio() {
        return Studio.PANORAMA;
    }

    public static Image daylight() {
        return Daylight.PANORAMA;
    }

    /** A grey room that is nowhere black, so that no metal is, with soft boxes to give a gloss its shape. */
    private static double studio(Vec3 d) {
        double room = 0.26 + 0.17 * smoothstep(-0.5, 0.6, d.y()) + 0.12 * smoothstep(-0.3, -0.9, d.y());
        return room
                + 2.6 * softBox(d, new Vec3(0.9, 0.3, 0.3), 0.26, 0.4)
                + 1.5 * softBox(d, new Vec3(-0.85, 0.25, 0.35), 0.2, 0.45)
                + 2.2 * softBox(d, new Vec3(-0.35, 0.55, -0.8), 0.55, 0.16)
                + 0.7 * softBox(d, new Vec3(0.3, 0.2, 0.95), 0.5, 0.35);
    }

    /** Returns 1 within a rectangle of some half width and half height that faces the centre from a distance of 1. */
    private static double softBox(Vec3 d, Vec3 center, double halfWidth, double halfHeight) {
        Vec3 axis = center.normalized();
        Vec3 across = Vec3.Y.cross(axis).normalized();
        double depth = Math.max(1e-3, d.dot(axis));
        return smoothstep(1.15, 0.8, Math.abs(d.dot(across)) / (depth * halfWidth))
                * smoothstep(1.15, 0.8, Math.abs(d.dot(axis.cross(across))) / (depth * halfHeight));
    }

    /** Blue overhead, pale at the horizon and about the sun, and over dull ground. */
    private static Vec3 daylight(Vec3 d) {
        Vec3 haze = new Vec3(0.62, 0.72, 0.84);
        Vec3 air = new Vec3(0.13, 0.28, 0.66).lerp(haze, Math.exp(-4.5 * Math.max(0, d.y())));
        Vec3 glow = new Vec3(1, 0.9, 0.72)
                .times(0.25 * Math.exp(6 * (d.dot(TO_SUN) - 1)) + 1.2 * Math.exp(150 * (d.dot(TO_SUN) - 1)));
        return air.plus(glow).lerp(new Vec3(0.24, 0.23, 0.2), smoothstep(-0.02, -0.3, d.y()));
    }

    /** The sun is smaller than a pixel, so all its light goes into one. */
    private static Image withSun(Image sky) {
        int column = (int) ((0.5 + Math.atan2(TO_SUN.z(), TO_SUN.x()) / (2 * Math.PI)) * sky.width());
        int row = (int) (Math.acos(TO_SUN.y()) / Math.PI * sky.height());
        Vec3 sun = new Vec3(1, 0.9, 0.74).times(Math.PI / Equirect.solidAngleOf(sky, row));
        for (int channel = 0; channel < 3; channel++) {
            sky.values()[3 * (row * sky.width() + column) + channel] += (float) sun.get(channel);
        }
        return sky;
    }

    private static double smoothstep(double zeroAt, double oneAt, double value) {
        double t = Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt)));
        return t * t * (3 - 2 * t);
    }
}
