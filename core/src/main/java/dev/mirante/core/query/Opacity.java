package dev.mirante.core.query;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Whether a material leaves a hole at a place: where a mask cuts out, or a blend is wholly clear. */
final class Opacity {
    private static final Memo<Halvings> MEMO = new Memo<>(Halvings::new);

    /** The alphas of one size of a texture. */
    private record Level(int width, int height, IntUnaryOperator alphas) {
        double filtered(Vec2 uv, TextureMap map, TextureMap.Filter filter) {
            double x = uv.x() * width;
            double y = uv.y() * height;
            if (filter == TextureMap.Filter.NEAREST) {
                return texel(Math.floor(x), Math.floor(y), map);
            }
            double left = Math.floor(x - 0.5);
            double top = Math.floor(y - 0.5);
            double upper = lerp(texel(left, top, map), texel(left + 1, top, map), x - 0.5 - left);
            double lower = lerp(texel(left, top + 1, map), texel(left + 1, top + 1, map), x - 0.5 - left);
            return lerp(upper, lower, y - 0.5 - top);
        }

        private double texel(double x, double y, TextureMap map) {
            int row = wrapped((long) y, height, map.wrapV());
            return alphas.applyAsInt(row * width + wrapped((long) x, width, map.wrapU())) / 255.0;
        }

        private static int wrapped(long index, int size, TextureMap.Wrap wrap) {
            return switch (wrap) {
                case REPEAT -> Math.floorMod(index, size);
                case CLAMP -> (int) Math.max(0, Math.min(size - 1, index));
                case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
            };
        }
    }

    /** The alphas of a texture's mipmaps, from the first halving on. */
    private static final class Halvings {
        private List<Level> levels = List.of();
        private long revision = -1;

        synchronized List<Level> of(Texture texture) {
            if (revision != texture.revision()) {
                levels = Mipmaps.of(texture, false).stream()
                        .skip(1)
                        .map(Halvings::alphasOf)
                        .toList();
                revision = texture.revision();
            }
            return levels;
        }

        private static Level alphasOf(Mipmaps.Level level) {
            byte[] alphas = new byte[level.pixels.length];
            for (int i = 0; i < alphas.length; i++) {
                alphas[i] = (byte) (level.pixels[i] >>> 24);
            }
            return new Level(level.width, level.height, at -> alphas[at] & 0xFF);
        }
    }

    private Opacity() {}

    /** Returns whether a material can have holes at all. */
    static boolean varies(Material material) {
        return material.alphaMode() != Material.AlphaMode.OPAQUE;
    }

    /** Each step is the change of the contact's weights from one pixel to the next, which chooses the mipmap. */
    static boolean isHole(Contact contact, List<Vec3> steps) {
        Material material = contact.placed().part.material();
        if (!varies(material)) {
            return false;
        }
        double alpha = material.baseColor().alpha();
        if (contact.placed().mesh().has(Mesh.Attribute.COLOR)) {
            alpha *= contact.value(Mesh.Attribute.COLOR, 3);
        }
        alpha *= material.map(Material.Slot.BASE_COLOR)
                .map(map -> sample(map, contact, steps))
                .orElse(1.0);
        return material.alphaMode() == Material.AlphaMode.MASK ? alpha < material.alphaCutoff() : !(alpha > 0);
    }

    private static double sample(TextureMap map, Contact contact, List<Vec3> steps) {
        Texture texture = map.texture();
        Vec2 uv = uv(map, contact);
        double footprint = 0;
        for (Vec3 step : steps) {
            Vec2 change = uv(map, contact.at(contact.weights().plus(step))).minus(uv);
            footprint = Math.max(footprint, Math.hypot(change.x() * texture.width(), change.y() * texture.height()));
        }
        IntBuffer pixels = texture.pixels();
        Level whole = new Level(texture.width(), texture.height(), at -> pixels.get(at) >>> 24);
        if (!(footprint > 1)) {
            return whole.filtered(uv, map, map.magnification());
        }
        List<Level> halvings = map.isMipmapped() ? MEMO.of(texture).of(texture) : List.of();
        double detail = Math.min(halvings.size(), Math.log(footprint) / Math.log(2));
        int finer = (int) detail;
        Level fine = finer == 0 ? whole : halvings.get(finer - 1);
        Level coarse = finer == halvings.size() ? fine : halvings.get(finer);
        return lerp(
                fine.filtered(uv, map, map.minification()),
                coarse.filtered(uv, map, map.minification()),
                detail - finer);
    }

    private static double lerp(double from, double to, double t) {
        return from + (to - from) * t;
    }

    private static Vec2 uv(TextureMap map, Contact contact) {
        return map.transform().transformPoint(contact.uv(map.uvSet()));
    }
}
