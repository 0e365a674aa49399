package dev.mirante.backend.awt;

import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Texture;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Conversions between AWT's images and Mirante's frames and textures. None needs a display. */
public final class Images {
    private static final int[] ARGB_MASKS = {0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000};

    private Images() {}

    /** Returns an image of type {@code TYPE_INT_ARGB} on a frame's own memory: it shows whatever is drawn there. */
    public static BufferedImage of(Frame frame) {
        DataBufferInt memory = new DataBufferInt(frame.pixels(), frame.pixels().length);
        WritableRaster raster =
                Raster.createPackedRaster(memory, frame.width(), frame.height(), frame.width(), ARGB_MASKS, null);
        return new BufferedImage(ColorModel.getRGBdefault(), raster, false, null);
    }

    /** Returns a texture with a copy of an image's pixels. */
    public static Texture toTexture(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return Texture.of(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    }
}
