package dev.mirante.core.surface;

import dev.mirante.core.graph.Image;
import dev.mirante.core.render.Frame;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** Images of one size that surfaces are drawn into. All but the colours are of the nearest surface at each centre. */
public final class Buffers {
    /** Brighter light is cut off at this, which a half-precision float holds. */
    public static final float BRIGHTEST = 65000;

    /** What a buffer holds. Later releases may add kinds. */
    public enum Kind {
        /** Linear red, green and blue times alpha, and alpha. */
        COLOR(4, 0),
        /** The same for the part of the light that comes from all round. It goes with the colours. */
        INDIRECT(4, 0),
        /** -z in eye space. */
        DEPTH(1, Float.POSITIVE_INFINITY),
        /** The unit normal in the world on the side that is seen, before any map tilts it. */
        NORMALS(3, 0),
        /** The node's id. */
        IDS(1, Frame.NO_NODE),
        /** How much of a line style's colour lies over each pixel. */
        INK(1, 0);

        private final int channels;
        private final float empty;

        Kind(int channels, float empty) {
            this.channels = channels;
            this.empty = empty;
        }

        /** Returns the number of floats in each pixel. */
        public int channels() {
            return channels;
        }

        /** Returns the value of every channel where nothing is drawn. */
        public float empty() {
            return empty;
        }
    }

    private final Map<Kind, Image> images = new EnumMap<>(Kind.class);
    private final int width;
    private final int height;

    private Buffers(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Returns the buffers that are some images: one or more, all of one size, and each with its kind's channels. */
    public static Buffers of(Map<Kind, Image> images) {
        Image first = images.values().iterator().next();
        Buffers buffers = new Buffers(first.width(), first.height());
        images.forEach((kind, image) -> {
            if (image.width() != first.width()
                    || image.height() != first.height()
                    || image.channels() != kind.channels()) {
                throw new IllegalArgumentException("the image for " + kind + " is not of " + first.width() + "x"
                        + first.height() + " pixels with " + kind.channels() + " channels");
            }
            buffers.images.put(kind, image);
        });
        return buffers;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns the kinds that are held. */
    public Set<Kind> kinds() {
        return Collections.unmodifiableSet(images.keySet());
    }

    /** Returns whether a kind is held. */
    public boolean has(Kind kind) {
        return images.containsKey(kind);
    }

    /**
     * Returns the buffer of a kind.
     *
     * @throws IllegalStateException if it is not held
     */
    public Image get(Kind kind) {
        Image image = images.get(kind);
        if (image == null) {
            throw new IllegalStateException(
                    "the picture holds no " + kind + "; an effect must list that among its inputs");
        }
        return image;
    }
}
