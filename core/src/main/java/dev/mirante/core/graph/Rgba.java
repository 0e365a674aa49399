package dev.mirante.core.graph;

import java.util.List;

/**
 * Linear light with its opacity multiplied in, so that such colours can be added, scaled and blurred.
 *
 * @param rgb red, green and blue, times the opacity
 * @param alpha the opacity
 */
public record Rgba(Triple rgb, Scalar alpha) {
    /** No colour at all. */
    public static final Rgba CLEAR = new Rgba(Triple.ZERO, Scalar.ZERO);

    /** Returns the colour of four channels of an image. */
    public static Rgba of(List<Scalar> channels) {
        return new Rgba(Triple.from(channels::get), channels.get(3));
    }

    /** Returns a colour that covers a share of what is behind it. */
    public static Rgba covering(Triple color, Scalar opacity) {
        return new Rgba(color.times(opacity), opacity);
    }

    /** Returns the colour without its opacity, which is black where that is 0. */
    public Triple straight() {
        return rgb.over(alpha.max(1e-6));
    }

    /** Returns this plus another. */
    public Rgba plus(Rgba other) {
        return new Rgba(rgb.plus(other.rgb), alpha.plus(other.alpha));
    }

    /** Scales the light and the opacity. */
    public Rgba times(Scalar factor) {
        return new Rgba(rgb.times(factor), alpha.times(factor));
    }

    /** Returns this laid over another. */
    public Rgba over(Rgba below) {
        return plus(below.times(alpha.oneMinus()));
    }

    /** Returns red, green, blue and alpha. */
    public List<Scalar> toList() {
        return List.of(rgb.x(), rgb.y(), rgb.z(), alpha);
    }
}
