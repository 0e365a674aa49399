package dev.mirante.formats.image;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.Limit;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** What can be told from a texture's pixels, for formats that do not say what a texture is for. */
public final class Texels {
    private static final int WHITE = 0xFFFFFF;
    /** Alpha this near to 0 or 255 counts as clear or solid. */
    private static final int MARGIN = 16;

    private Texels() {}

    /** Returns a colour texture, or white, with the opacity of a mask: its alpha if it has any, or else its level. */
    public static Texture masked(@Nullable Texture color, Texture mask, ModelFile model) {
        Texture larger = color != null && color.width() >= mask.width() ? color : mask;
        int width = larger.width();
        int height = larger.height();
        model.expectTexture(width, height);
        int shift = alphaMode(mask) == AlphaMode.OPAQUE ? 8 : 24;
        int[] pixels = new int[width * height];
        int[] colors = new int[width];
        int[] opacities = new int[width];
        for (int y = 0; y < height; y++) {
            Cancellation.check();
            stretchRow(mask, (y + 0.5) / height, opacities);
            if (color != null) {
                stretchRow(color, (y + 0.5) / height, colors);
            }
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = ((opacities[x] >> shift) << 24) | (color == null ? WHITE : colors[x] & WHITE);
            }
        }
        return Texture.wrap(width, height, pixels);
    }

    /** Returns whether a texture is mostly the pale blue of normals that point straight out. */
    public static boolean looksLikeNormals(Texture texture) {
        IntBuffer pixels = texture.pixels();
        long excessBlue = 0;
        for (int i = 0; i < pixels.limit(); i++) {
            Limit.checkTime(i);
            int pixel = pixels.get(i);
            excessBlue += (pixel & 0xFF) - (((pixel >> 16) & 0xFF) + ((pixel >> 8) & 0xFF)) / 2;
        }
        return excessBlue > 64L * pixels.limit();
    }

    /** Leaves and fences are cut out, glass is blended, and alpha that hides everything was never filled in. */
    public static AlphaMode alphaMode(Texture texture) {
        IntBuffer pixels = texture.pixels();
        long clear = 0;
        long solid = 0;
        for (int i = 0; i < pixels.limit(); i++) {
            Limit.checkTime(i);
            int alpha = pixels.get(i) >>> 24;
            clear += alpha < MARGIN ? 1 : 0;
            solid += alpha > 0xFF - MARGIN ? 1 : 0;
        }
        if (solid == pixels.limit() || clear == pixels.limit()) {
            return AlphaMode.OPAQUE;
        }
        long between = pixels.limit() - clear - solid;
        return clear > 0 && 2 * between < solid ? AlphaMode.MASK : AlphaMode.BLEND;
    }

    private static void stretchRow(Texture texture, double v, int[] row) {
        IntBuffer pixels = texture.pixels();
        int y = (int) (v * texture.height());
        int first = y * texture.width();
        for (int x = 0; x < row.length; x++) {
            row[x] = pixels.get(first + (int) ((x + 0.5) * texture.width() / row.length));
        }
    }
}
