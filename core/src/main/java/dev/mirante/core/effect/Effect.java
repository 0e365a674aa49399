package dev.mirante.core.effect;

import java.util.Set;

/**
 * A change to a picture in linear light. It is written as formulas, which run on the graphics card where there is one.
 * This one drains the colour:
 *
 * <pre>{@code
 * Effect gray = picture -> picture.recolor(
 *         pixel -> new Rgba(Triple.of(pixel.color().rgb().luminance()), pixel.color().alpha()));
 * }</pre>
 *
 * <p>An effect that no formula can express works on the {@linkplain LinearPicture#color floats themselves}. Many threads
 * may use one effect at once.
 */
@FunctionalInterface
public interface Effect {
    /** What a picture can hold besides its colours. Each is of the nearest surface at a pixel's centre. */
    enum Input {
        /** For {@link Pixel#depth}, and all that follows from it. */
        DEPTH,
        /** For {@link Pixel#normal}. */
        NORMALS,
        /** For {@link Pixel#id}. */
        IDS,
        /** For {@link Pixel#indirect}. */
        INDIRECT
    }

    /** Returns what this effect reads besides the colours. */
    default Set<Input> inputs() {
        return Set.of();
    }

    /** Changes a picture. It is called for every frame. */
    void apply(LinearPicture picture);
}
