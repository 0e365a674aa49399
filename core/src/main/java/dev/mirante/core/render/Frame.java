package dev.mirante.core.render;

import dev.mirante.core.scene.Texture;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.Objects;

/**
 * Pixels to draw into, and if asked for, the depth and the node at each pixel's centre. The arrays run row by row from
 * the top, and are the frame's own memory, not copies. A frame can be drawn into again and again.
 */
public final class Frame implements Picture {
    /** The id where nothing is drawn. */
    public static final int NO_NODE = -1;

    /** What a frame can hold besides colour. */
    public enum Output {
        /** See {@link Frame#depths}. */
        DEPTH,
        /** See {@link Frame#ids}. */
        IDS,
        /** See {@link Frame#normals}. */
        NORMALS,
        /** See {@link Frame#linear}. */
        LINEAR
    }

    private final int width;
    private final int height;
    private final int[] pixels;
    private final float[] depths;
    private final int[] ids;
    private final float[] normals;
    private final float[] linear;

    private Frame(int width, int height, int[] pixels, Output... outputs) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        depths = new float[Arrays.asList(outputs).contains(Output.DEPTH) ? pixels.length : 0];
        ids = new int[Arrays.asList(outputs).contains(Output.IDS) ? pixels.length : 0];
        normals = new float[Arrays.asList(outputs).contains(Output.NORMALS) ? Math.multiplyExact(3, pixels.length) : 0];
        linear = new float[Arrays.asList(outputs).contains(Output.LINEAR) ? Math.multiplyExact(4, pixels.length) : 0];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(ids, NO_NODE);
    }

    /** Returns a transparent frame. */
    public static Frame of(int width, int height, Output... outputs) {
        return new Frame(width, height, new int[area(width, height)], outputs);
    }

    /** Returns a frame that draws straight into an array, such as an image's. */
    public static Frame wrap(int width, int height, int[] pixels, Output... outputs) {
        if (pixels.length != area(width, height)) {
            throw new IllegalArgumentException(
                    pixels.length + " pixels do not make a frame of " + width + "x" + height);
        }
        return new Frame(width, height, pixels, outputs);
    }

    private static int area(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a frame cannot be " + width + "x" + height);
        }
        return width * height;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns whether this frame holds an output. */
    public boolean has(Output output) {
        return switch (output) {
            case DEPTH -> depths.length > 0;
            case IDS -> ids.length > 0;
            case NORMALS -> normals.length > 0;
            case LINEAR -> linear.length > 0;
        };
    }

    /** Returns the colours, as {@code 0xAARRGGBB} in sRGB with the alpha not multiplied in. */
    public int[] pixels() {
        return pixels;
    }

    /**
     * Returns the depth of the nearest surface, transparent ones included: -z in eye space, or under a curved
     * projection the distance as that measures it. It is infinite where nothing is drawn.
     *
     * @throws IllegalStateException if this frame was made without {@link Output#DEPTH}
     */
    public float[] depths() {
        require(Output.DEPTH);
        return depths;
    }

    /**
     * Returns the node of the nearest surface, as its index in {@code Scene.nodes()}, or {@link #NO_NODE}.
     *
     * @throws IllegalStateException if this frame was made without {@link Output#IDS}
     */
    public int[] ids() {
        require(Output.IDS);
        return ids;
    }

    /**
     * Returns x, y and z of the nearest surface's unit normal in the world, and zeros where nothing is drawn. It is on the
     * side that is seen, and no normal map has tilted it.
     *
     * @throws IllegalStateException if this frame was made without {@link Output#NORMALS}
     */
    public float[] normals() {
        require(Output.NORMALS);
        return normals;
    }

    /**
     * Returns red, green and blue in linear light with the alpha multiplied in, and that alpha: after the effects, and
     * before exposure and tone mapping.
     *
     * @throws IllegalStateException if this frame was made without {@link Output#LINEAR}
     */
    public float[] linear() {
        require(Output.LINEAR);
        return linear;
    }

    /** Returns a texture of a copy of the pixels. */
    public Texture toTexture() {
        return Texture.of(width, height, pixels);
    }

    /** Gives a texture of this frame's size a copy of the pixels, as for a monitor or a mirror. */
    public void copyTo(Texture texture) {
        if (texture.width() != width || texture.height() != height) {
            throw new IllegalArgumentException("a frame of " + width + "x" + height + " cannot update a texture of "
                    + texture.width() + "x" + texture.height());
        }
        texture.update(pixels);
    }

    /** Returns one of the {@link #pixels}. */
    public int pixelAt(int x, int y) {
        return pixels[index(x, y)];
    }

    /** Returns one of the {@link #depths}. */
    public float depthAt(int x, int y) {
        return depths()[index(x, y)];
    }

    /** Returns one of the {@link #ids}. */
    public int idAt(int x, int y) {
        return ids()[index(x, y)];
    }

    /**
     * Checks that a viewport lies within this frame, as a renderer does before it draws.
     *
     * @throws IllegalArgumentException if it does not
     */
    public void checkHolds(Viewport viewport) {
        if (viewport.x() < 0
                || viewport.y() < 0
                || viewport.width() > width - viewport.x()
                || viewport.height() > height - viewport.y()) {
            throw new IllegalArgumentException(viewport + " does not lie within a frame of " + width + "x" + height);
        }
    }

    private int index(int x, int y) {
        return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    }

    private void require(Output output) {
        if (!has(output)) {
            throw new IllegalStateException("this frame was made without Frame.Output." + output);
        }
    }
}
