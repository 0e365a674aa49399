package dev.mirante.core.scene;

import dev.mirante.core.mesh.Pixels;
import java.nio.IntBuffer;

/**
 * A picture for a material to use. Texture coordinates (0, 0) are its top left corner and (1, 1) its bottom
 * right one. Base colour and emissive maps read it as sRGB; the other maps read it as plain numbers.
 *
 * <p>Its pixels can be {@link #update updated} between frames, as for a monitor or a mirror; its size is fixed.
 *
 * <pre>{@code
 * Texture screen = Texture.of(frame.width(), frame.height(), frame.pixels());
 * screen.update(frame.pixels());   // after each new picture
 * }</pre>
 */
public final class Texture extends Pixels {
    private final int width;
    private final int height;
    private final int[] pixels;
    private long revision;

    private Texture(int width, int height, int[] pixels) {
        super(pixels);
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** Returns a texture with a copy of some {@code 0xAARRGGBB} pixels, given row by row from the top. */
    public static Texture of(int width, int height, int[] pixels) {
        return wrap(width, height, pixels.clone());
    }

    /** Returns a texture of such pixels with no copy, as a decoder wants. The caller gives up the array. */
    public static Texture wrap(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length) {
            throw new IllegalArgumentException(
                    pixels.length + " pixels do not make a texture of " + width + "x" + height);
        }
        return new Texture(width, height, pixels);
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns a read-only view of the pixels. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels).asReadOnlyBuffer();
    }

    /**
     * Copies in new pixels, such as those of a frame of the same size. No thread may be drawing the texture.
     *
     * @throws IllegalArgumentException if their number is not the texture's
     */
    public void update(int[] pixels) {
        if (pixels.length != this.pixels.length) {
            throw new IllegalArgumentException(
                    pixels.length + " pixels cannot update a texture of " + width + "x" + height);
        }
        System.arraycopy(pixels, 0, this.pixels, 0, pixels.length);
        revision++;
    }

    /** Returns the number of updates so far, by which a backend knows that its copy is stale. */
    public long revision() {
        return revision;
    }
}
