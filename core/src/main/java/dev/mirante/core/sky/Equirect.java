package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.math.Vec3;
import java.util.function.Function;

/** The layout of a panorama: with Y up, (x, y, z) lies at u = 0.5 + atan2(z, x) / 2π and v = acos(y) / π. */
public final class Equirect {
    private Equirect() {}

    /** Returns the panorama, of three channels, that a function of the unit direction gives. */
    public static Image paint(int height, Function<Vec3, Vec3> light) {
        Image image = Image.of(2 * height, height, 3);
        float[] values = image.values();
        for (int at = 0; at < 2 * height * height; at++) {
            Vec3 color = light.apply(directionOf(image, at));
            for (int channel = 0; channel < 3; channel++) {
                values[3 * at + channel] = (float) color.get(channel);
            }
        }
        return image;
    }

    /** Returns the light of a panorama along a direction of any length. */
    public static Triple read(Image image, Triple direction) {
        Scalar across = direction.z().atan2(direction.x()).over(2 * Math.PI).plus(0.5);
        Scalar level = direction.x().squared().plus(direction.z().squared()).sqrt();
        Scalar x = across.times(image.width());
        Scalar y = level.atan2(direction.y()).times(image.height() / Math.PI);
        // Within half a pixel of the seam, the other side's column comes in.
        Scalar beyond = x.minus(image.width() / 2.0)
                .abs()
                .minus(image.width() / 2.0 - 0.5)
                .positive();
        Triple near = Triple.from(image.blended(x, y)::get);
        // Elsewhere one place is read again and again, which costs next to nothing.
        Scalar needed = beyond.isAbove(0);
        Scalar otherX = Scalar.of(image.width()).minus(x).times(needed);
        return near.mix(Triple.from(image.blended(otherX, y.times(needed))::get), beyond);
    }

    static Vec3 directionOf(Image image, int pixel) {
        int row = pixel / image.width();
        double fromTop = Math.PI * (row + 0.5) / image.height();
        double round = 2 * Math.PI * ((pixel % image.width() + 0.5) / image.width() - 0.5);
        return new Vec3(Math.sin(fromTop) * Math.cos(round), Math.cos(fromTop), Math.sin(fromTop) * Math.sin(round));
    }

    static double solidAngleOf(Image image, int row) {
        double step = Math.PI / image.height();
        return (Math.cos(row * step) - Math.cos((row + 1) * step)) * 2 * Math.PI / image.width();
    }
}
