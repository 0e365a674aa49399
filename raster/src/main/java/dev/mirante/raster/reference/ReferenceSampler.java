package dev.mirante.raster.reference;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.core.spi.Srgb;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Reads textures as OpenGL defines it, with sRGB colours decoded before they are filtered. */
final class ReferenceSampler {
    private record Levels(long revision, List<Mipmaps.Level> all) {}

    private final Map<Texture, Levels> colorLevels = new WeakHashMap<>();
    private final Map<Texture, Levels> numberLevels = new WeakHashMap<>();

    /** The share of a pixel's side that maps are filtered for. */
    double share = 1;

    /** One size of a texture, read as a map says. */
    private record Image(Mipmaps.Level level, TextureMap map, boolean color) {
        Vec4 filtered(Vec2 uv, TextureMap.Filter filter) {
            double x = uv.x() * level.width;
            double y = uv.y() * level.height;
            if (filter == TextureMap.Filter.NEAREST) {
                return texel(Math.floor(x), Math.floor(y));
            }
            double left = Math.floor(x - 0.5);
            double top = Math.floor(y - 0.5);
            Vec4 upper = texel(left, top).lerp(texel(left + 1, top), x - 0.5 - left);
            Vec4 lower = texel(left, top + 1).lerp(texel(left + 1, top + 1), x - 0.5 - left);
            return upper.lerp(lower, y - 0.5 - top);
        }

        private Vec4 texel(double x, double y) {
            int row = wrapped((long) y, level.height, map.wrapV());
            int argb = level.pixels[row * level.width + wrapped((long) x, level.width, map.wrapU())];
            return new Vec4(channel(argb >> 16), channel(argb >> 8), channel(argb), (argb >>> 24) / 255.0);
        }

        private double channel(int bits) {
            return color ? Srgb.decode(bits) : (bits & 0xFF) / 255.0;
        }

        private static int wrapped(long index, int size, TextureMap.Wrap wrap) {
            return switch (wrap) {
                case REPEAT -> Math.floorMod(index, size);
                case CLAMP -> (int) Math.max(0, Math.min(size - 1, index));
                case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
            };
        }
    }

    /** Returns red, green, blue and alpha of the map in a slot, or ones if there is none. */
    Vec4 sample(Fragment fragment, Material.Slot slot) {
        return fragment.item()
                .material()
                .map(slot)
                .map(map -> sample(fragment, map, Mipmaps.isColor(slot)))
                .orElse(new Vec4(1, 1, 1, 1));
    }

    Vec4 sample(Fragment fragment, TextureMap map, boolean color) {
        List<Mipmaps.Level> levels = (color ? colorLevels : numberLevels)
                .compute(
                        map.texture(),
                        (texture, known) -> known != null && known.revision == texture.revision()
                                ? known
                                : new Levels(texture.revision(), Mipmaps.of(texture, color)))
                .all();
        Vec2 uv = fragment.uv(map);
        double footprint =
                share * Math.max(inTexels(fragment.uvPerColumn(map), map), inTexels(fragment.uvPerRow(map), map));
        if (!(footprint > 1)) {
            return new Image(levels.get(0), map, color).filtered(uv, map.magnification());
        }
        int last = map.isMipmapped() ? levels.size() - 1 : 0;
        double detail = Math.min(last, Math.log(footprint) / Math.log(2));
        int finer = (int) detail;
        Vec4 fine = new Image(levels.get(finer), map, color).filtered(uv, map.minification());
        Vec4 coarse = new Image(levels.get(Math.min(last, finer + 1)), map, color).filtered(uv, map.minification());
        return fine.lerp(coarse, detail - finer);
    }

    private static double inTexels(Vec2 step, TextureMap map) {
        return Math.hypot(
                step.x() * map.texture().width(), step.y() * map.texture().height());
    }
}
