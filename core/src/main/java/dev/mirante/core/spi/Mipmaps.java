package dev.mirante.core.spi;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes a texture's mipmaps, so that every backend samples the same ones. */
public final class Mipmaps {
    /** One size of a texture, in {@code 0xAARRGGBB} pixels from the top row down. */
    public static final class Level {
        /** The number of columns. */
        public final int width;

        /** The number of rows. */
        public final int height;

        /** The pixels, which must not be written to: those of the first level are the texture's own. */
        public final int[] pixels;

        Level(int width, int height, int[] pixels) {
            this.width = width;
            this.height = height;
            this.pixels = pixels;
        }
    }

    private Mipmaps() {}

    /** Returns whether the textures in a slot hold sRGB colours rather than plain numbers. */
    public static boolean isColor(Material.Slot slot) {
        return slot == Material.Slot.BASE_COLOR || slot == Material.Slot.EMISSIVE;
    }

    /** Returns the texture and its halvings down to one pixel, in the sizes that OpenGL expects. */
    public static List<Level> of(Texture texture, boolean color) {
        List<Level> levels = new ArrayList<>();
        forEach(texture, color, true, levels::add);
        return levels;
    }

    /** Hands over the texture, and then if they are wanted its halvings, each of which is made only when it is next. */
    public static void forEach(Texture texture, boolean color, boolean halvings, Consumer<Level> sink) {
        Level level = new Level(texture.width(), texture.height(), MeshArrays.pixels(texture));
        sink.accept(level);
        while (halvings && (level.width > 1 || level.height > 1)) {
            level = halved(level, color);
            sink.accept(level);
        }
    }

    private static Level halved(Level from, boolean color) {
        int width = Math.max(1, from.width / 2);
        int height = Math.max(1, from.height / 2);
        Level to = new Level(width, height, new int[width * height]);
        int[] columns = new int[to.width];
        for (int x = 0; x < to.width; x++) {
            columns[x] = firstOfPair(x, from.width, to.width);
        }
        int right = from.width > 1 ? 1 : 0;
        int down = from.height > 1 ? from.width : 0;
        int[] p = from.pixels;
        for (int y = 0; y < to.height; y++) {
            Cancellation.check();
            int row = firstOfPair(y, from.height, to.height) * from.width;
            for (int x = 0; x < to.width; x++) {
                int at = row + columns[x];
                to.pixels[y * to.width + x] = mean(p[at], p[at + right], p[at + down], p[at + down + right], color);
            }
        }
        return to;
    }

    /** Finds the two pixels around a new pixel's centre. With an odd size, the one left over is in the middle. */
    private static int firstOfPair(int index, int fromSize, int toSize) {
        return Math.max(0, (int) ((index + 0.5) * fromSize / toSize - 0.5 - 1e-9));
    }

    private static int mean(int a, int b, int c, int d, boolean color) {
        int mean = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            if (color && shift < 24) {
                float sum = Srgb.decode(a >> shift)
                        + Srgb.decode(b >> shift)
                        + Srgb.decode(c >> shift)
                        + Srgb.decode(d >> shift);
                mean |= Srgb.encode(sum / 4) << shift;
            } else {
                int sum = (a >> shift & 0xFF) + (b >> shift & 0xFF) + (c >> shift & 0xFF) + (d >> shift & 0xFF);
                mean |= ((sum + 2) / 4) << shift;
            }
        }
        return mean;
    }
}
