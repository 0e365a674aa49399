package dev.mirante.core;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How much an engine accepts. What passes a limit is refused before memory is set aside for it. */
public final class Limits {
    /** Limits above what real models and pictures need. */
    public static final Limits DEFAULT = new Limits(new Values());

    /** What the rasterizer's fixed-point coordinates can reach. */
    private static final int LONGEST_SIDE = 1 << 19;

    private static final class Values extends Copyable<Values> {
        long picturePixels = 16384L * 16384;
        long triangles = 200_000_000;
        long texturePixels = 16384L * 16384;
        long totalTexturePixels = 8 * 16384L * 16384;
        long lineLength = 16L << 20;
        long nesting = 1024;
        long instances = 2_000_000;

        @Nullable
        Path referenceFolder;

        @Nullable
        Duration time;
    }

    private final Values values;

    private Limits(Values values) {
        this.values = values;
    }

    private Limits with(Consumer<Values> change) {
        return new Limits(values.changed(change));
    }

    /** Returns these limits with another greatest width times height of a picture. */
    public Limits withPicturePixels(long most) {
        return with(v -> v.picturePixels = Checks.positive("picture pixels", most));
    }

    /** Returns these limits with another greatest number of triangles, segments and points in a model. */
    public Limits withTriangles(long most) {
        return with(v -> v.triangles = Checks.positive("triangles", most));
    }

    /** Returns these limits with another greatest width times height of a texture. */
    public Limits withTexturePixels(long most) {
        return with(v -> v.texturePixels = Checks.positive("texture pixels", most));
    }

    /** Returns these limits with another greatest number of pixels in all the textures of a model. */
    public Limits withTotalTexturePixels(long most) {
        return with(v -> v.totalTexturePixels = Checks.positive("total texture pixels", most));
    }

    /** Returns these limits with another greatest length of a line in a text file. */
    public Limits withLineLength(long most) {
        return with(v -> v.lineLength = Checks.positive("line length", most));
    }

    /** Returns these limits with another greatest depth of nodes within nodes in a file. */
    public Limits withNesting(long most) {
        return with(v -> v.nesting = Checks.positive("nesting", most));
    }

    /** Returns these limits with another greatest number of times that a file's nodes may show meshes. */
    public Limits withInstances(long most) {
        return with(v -> v.instances = Checks.positive("instances", most));
    }

    /**
     * Returns these limits with a longest time, by the clock, for each call that loads, renders, draws or saves. A call
     * that passes it throws a {@code CancelledException}.
     */
    public Limits withTime(Duration most) {
        if (most.isNegative() || most.isZero()) {
            throw new IllegalArgumentException("the time limit (" + most + ") must be above 0");
        }
        return with(v -> v.time = most);
    }

    /**
     * Returns these limits with the files that a model refers to, such as its textures, confined to a folder. A model
     * in that folder may not be a link out of it either.
     */
    public Limits withReferenceFolder(Path folder) {
        return with(v -> v.referenceFolder = folder);
    }

    /** Returns the greatest width times height of a picture. */
    public long picturePixels() {
        return values.picturePixels;
    }

    /** Returns the greatest number of triangles, segments and points in a model, with every instance counted. */
    public long triangles() {
        return values.triangles;
    }

    /** Returns the greatest width times height of a texture. */
    public long texturePixels() {
        return values.texturePixels;
    }

    /** Returns the greatest number of pixels in all the textures of a model. */
    public long totalTexturePixels() {
        return values.totalTexturePixels;
    }

    /** Returns the greatest length of a line in a text file. */
    public long lineLength() {
        return values.lineLength;
    }

    /** Returns the greatest depth of nodes within nodes in a file. */
    public long nesting() {
        return values.nesting;
    }

    /** Returns the greatest number of times that a file's nodes may show meshes. */
    public long instances() {
        return values.instances;
    }

    /** Returns the longest time for one call. By default there is none. */
    public Optional<Duration> time() {
        return Optional.ofNullable(values.time);
    }

    /** Returns the folder to which a model's references are confined. */
    public Optional<Path> referenceFolder() {
        return Optional.ofNullable(values.referenceFolder);
    }

    /**
     * Checks the size of a picture.
     *
     * @throws IllegalArgumentException if it has too many pixels, or a side of more than 524,288
     */
    public void checkPicture(int width, int height) {
        if ((long) width * height > values.picturePixels) {
            throw new IllegalArgumentException("a picture of " + width + "x" + height + " is past the limit of "
                    + values.picturePixels + " pixels");
        }
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " has a side past the limit of " + LONGEST_SIDE);
        }
    }
}
