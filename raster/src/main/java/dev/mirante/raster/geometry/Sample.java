package dev.mirante.raster.geometry;

import java.util.List;

/**
 * A place in every pixel at which the scene is looked at.
 *
 * @param x subpixels from the pixel's left side
 * @param y subpixels from its top
 */
public record Sample(int x, int y) {
    public static final Sample CENTER = new Sample(128, 128);

    /** The rotated grid that Direct3D and Vulkan prescribe for four samples. */
    public static final List<Sample> FOUR =
            List.of(new Sample(96, 32), new Sample(224, 96), new Sample(32, 160), new Sample(160, 224));
}
