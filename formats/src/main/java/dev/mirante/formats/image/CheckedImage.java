package dev.mirante.formats.image;

import dev.mirante.formats.mesh.Limit;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.WritableRaster;

/**
 * Makes an image that ends its decoder's work when that is cancelled. The decoder of lossless WebP reports no progress,
 * and can make millions of pixels without reading a byte.
 */
final class CheckedImage {
    private CheckedImage() {}

    /** Takes a model with a byte for each component. */
    static BufferedImage of(ColorModel colors, int width, int height) {
        int bands = colors.getNumComponents();
        int[] offsets = bands == 3 ? new int[] {0, 1, 2} : new int[] {0, 1, 2, 3};
        var samples =
                new PixelInterleavedSampleModel(DataBuffer.TYPE_BYTE, width, height, bands, bands * width, offsets) {
                    private int writes;

                    @Override
                    public void setDataElements(int x, int y, Object pixel, DataBuffer data) {
                        Limit.checkTime(writes++);
                        super.setDataElements(x, y, pixel, data);
                    }
                };
        // The JDK's own rasters would go round the sample model.
        return new BufferedImage(colors, new WritableRaster(samples, new Point()) {}, false, null);
    }
}
