package dev.mirante.core.graph;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.mesh.Owner;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Floats in rows from the top, with one to four channels side by side in each pixel. Positions in it count pixels from
 * its top left corner, so centres are at +0.5, and beyond an edge lies that edge's value.
 *
 * <p>A backend may keep the newest values on a graphics card; {@link #values} then reads them back.
 */
public final class Image extends Owner {
    private final int width;
    private final int height;
    private final int channels;

    @SuppressWarnings("UnnecessaryLambda") // Formulas tell images apart by their suppliers, so there is just one.
    private final Supplier<Image> self = () -> this;

    private float[] values = {};
    private long revision;
    private @Nullable Consumer<float[]> readBack;

    private Image(int width, int height, int channels) {
        if (width < 1 || height < 1 || (long) width * height * channels > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("an image of floats cannot be " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.channels = (int) Checks.within("channels", channels, 1, 4);
    }

    /** Returns an image of zeros, which takes no memory until it is used. */
    public static Image of(int width, int height, int channels) {
        return new Image(width, height, channels);
    }

    /** Returns an image whose memory is an array. */
    public static Image wrap(int width, int height, int channels, float[] values) {
        Image image = new Image(width, height, channels);
        if (values.length != width * height * channels) {
            throw new IllegalArgumentException(values.length + " values do not make an image of " + width + "x" + height
                    + " with " + channels + " channels");
        }
        image.values = values;
        return image;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns the number of floats in each pixel. */
    public int channels() {
        return channels;
    }

    /** Returns the channels of the pixel that holds a position. */
    public List<Scalar> nearest(Scalar x, Scalar y) {
        return new NearestLookup(channels).of(List.of(self), x, y);
    }

    /** Returns the channels at a position, blended from the four pixels around it. */
    public List<Scalar> blended(Scalar x, Scalar y) {
        return blended(self, channels, x, y);
    }

    /** Returns the same of whichever image of so many channels is supplied when the formula is bound. */
    public static List<Scalar> blended(Supplier<Image> image, int channels, Scalar x, Scalar y) {
        return new BlendedLookup(channels).of(List.of(image), x, y);
    }

    /** Returns this image's own memory. After writing to it, call {@link #changed}. */
    public synchronized float[] values() {
        if (values.length == 0) {
            values = new float[width * height * channels];
        }
        Consumer<float[]> pending = readBack;
        if (pending != null) {
            readBack = null;
            pending.accept(values);
        }
        return values;
    }

    /** Says that the {@link #values} have been written to. */
    public void changed() {
        revision++;
    }

    /** Returns how often the values have changed, by which a backend knows that its copy is stale. */
    public long revision() {
        return revision;
    }

    /** Says that a backend has drawn into its own copy, and how to fill an array from that if anyone asks. */
    public synchronized void changedElsewhere(Consumer<float[]> reader) {
        readBack = reader;
        changed();
    }
}
