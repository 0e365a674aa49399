package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.Varying;
import dev.mirante.math.Mat3;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.BufferUtils;

/** Hands materials to programs: the placing of their maps as the uniform of {@code frame.glsl}, and the maps as textures. */
final class Materials {
    private record Sampling(int wrapS, int wrapT, int magnification, int minification) {
        int create() {
            int sampler = glGenSamplers();
            glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrapS);
            glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrapT);
            glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, magnification);
            glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, minification);
            return sampler;
        }
    }

    /** A texture in the driver, which is smaller than the original if that is past the driver's limit. */
    private record Image(int name, int width, int height, long revision) {
        void delete() {
            glDeleteTextures(name);
        }
    }

    private final int largest = glGetInteger(GL_MAX_TEXTURE_SIZE);
    private final Uploads<Texture, Image> colors = new Uploads<>(texture -> upload(texture, true), Image::delete);
    private final Uploads<Texture, Image> numbers = new Uploads<>(texture -> upload(texture, false), Image::delete);
    private final Map<Sampling, Integer> samplers = new HashMap<>();
    private final FloatBuffer values =
            BufferUtils.createFloatBuffer(8 + 12 * (Material.Slot.values().length + Property.values().length + 1));

    void bind(DrawItem item, List<Varying> maps, boolean tangents, double footprint, Program program) {
        Material material = item.material();
        values.clear();
        put(material.baseColor(), material.baseColor().alpha());
        put(item.alphaCutoff(), 0, 0, 0);
        for (int unit = 0; unit < maps.size(); unit++) {
            bind(maps.get(unit).map(material), maps.get(unit).isColor(), unit, footprint);
        }
        if (tangents) {
            place(SurfaceShader.tangentMap(material), 1, 1);
        }
        glUniform4fv(program.uniform("material"), values.flip());
    }

    private void bind(TextureMap map, boolean color, int unit, double footprint) {
        glActiveTexture(GL_TEXTURE0 + unit);
        Uploads<Texture, Image> uploads = color ? colors : numbers;
        if (uploads.get(map.texture()).revision != map.texture().revision()) {
            uploads.free(map.texture());
        }
        Image image = uploads.get(map.texture());
        glBindTexture(GL_TEXTURE_2D, image.name);
        glBindSampler(unit, samplers.computeIfAbsent(sampling(map), Sampling::create));

        place(map, footprint * image.width, footprint * image.height);
    }

    /** Puts two rows that take both sets of coordinates, of which they ignore one; then the offset and the size. */
    private void place(TextureMap map, double width, double height) {
        Mat3 m = map.transform();
        int first = map.uvSet() == 0 ? 1 : 0;
        int second = 1 - first;
        for (int row = 0; row < 2; row++) {
            put(first * m.get(row, 0), first * m.get(row, 1), second * m.get(row, 0), second * m.get(row, 1));
        }
        put(m.get(0, 2), m.get(1, 2), width, height);
    }

    private void put(Color color, double fourth) {
        put(color.red(), color.green(), color.blue(), fourth);
    }

    private void put(double x, double y, double z, double w) {
        values.put((float) x).put((float) y).put((float) z).put((float) w);
    }

    private static Sampling sampling(TextureMap map) {
        int minification = switch (map.minification()) {
            case NEAREST -> map.isMipmapped() ? GL_NEAREST_MIPMAP_LINEAR : GL_NEAREST;
            case LINEAR -> map.isMipmapped() ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR;
        };
        int magnification = map.magnification() == TextureMap.Filter.NEAREST ? GL_NEAREST : GL_LINEAR;
        return new Sampling(wrap(map.wrapU()), wrap(map.wrapV()), magnification, minification);
    }

    private static int wrap(TextureMap.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL_REPEAT;
            case CLAMP -> GL_CLAMP_TO_EDGE;
            case MIRROR -> GL_MIRRORED_REPEAT;
        };
    }

    private Image upload(Texture texture, boolean color) {
        List<Mipmaps.Level> levels = Mipmaps.of(texture, color).stream()
                .filter(level -> Math.max(level.width, level.height) <= largest)
                .toList();
        int name = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, name);
        int format = color ? GL_SRGB8_ALPHA8 : GL_RGBA8;
        for (int i = 0; i < levels.size(); i++) {
            Mipmaps.Level level = levels.get(i);
            glTexImage2D(
                    GL_TEXTURE_2D, i, format, level.width, level.height, 0, GL_BGRA, Target.PACKED_ARGB, level.pixels);
        }
        return new Image(name, levels.get(0).width, levels.get(0).height, texture.revision());
    }

    void freeUnused() {
        colors.freeUnused();
        numbers.freeUnused();
    }

    void delete() {
        colors.freeAll();
        numbers.freeAll();
        samplers.values().forEach(sampler -> glDeleteSamplers(sampler));
    }
}
