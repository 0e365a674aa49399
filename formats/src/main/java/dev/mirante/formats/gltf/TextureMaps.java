package dev.mirante.formats.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_CLAMP_TO_EDGE;
import static de.javagl.jgltf.model.GltfConstants.GL_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_LINEAR_MIPMAP_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_MIRRORED_REPEAT;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST_MIPMAP_LINEAR;
import static de.javagl.jgltf.model.GltfConstants.GL_NEAREST_MIPMAP_NEAREST;
import static de.javagl.jgltf.model.GltfConstants.GL_REPEAT;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.TextureInfo;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Mat3;
import dev.mirante.math.Vec3;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns a material's references to textures into maps, with their samplers and transforms. */
final class TextureMaps {
    private final Document document;
    private final Images images;

    TextureMaps(Document document, Images images) {
        this.document = document;
        this.images = images;
    }

    static int uvSet(TextureInfo info) {
        return Extension.TEXTURE_TRANSFORM.of(info).path("texCoord").asInt(requireNonNullElse(info.getTexCoord(), 0));
    }

    /** Returns the picture that a reference leads to, or warns that there is none. */
    Optional<Texture> texture(TextureInfo info) {
        document.get(document.gltf().getTextures(), info.getIndex(), "texture");
        OptionalInt source = images.sourceOf(info.getIndex());
        if (source.isEmpty()) {
            document.file().warn("texture " + info.getIndex() + " has no image in a supported format");
            return Optional.empty();
        }
        return images.get(source.getAsInt());
    }

    /** Counts the pictures of a material that will be drawn against the limits. */
    void expect(int material) {
        images.expect(document.tree().path("materials").path(material));
    }

    /** Lays a picture as a reference says, on one of the mesh's two sets of coordinates. */
    TextureMap map(Texture picture, TextureInfo info, int meshSet) {
        Integer index = document.get(document.gltf().getTextures(), info.getIndex(), "texture")
                .getSampler();
        Sampler sampler = document.finds("sampler", index)
                ? document.get(document.gltf().getSamplers(), index, "sampler")
                : new Sampler();
        int minification = requireNonNullElse(sampler.getMinFilter(), GL_LINEAR_MIPMAP_LINEAR);
        return TextureMap.of(picture)
                .withUvSet(meshSet)
                .withTransform(transform(Extension.TEXTURE_TRANSFORM.of(info)))
                .withWrap(wrap(sampler.getWrapS()), wrap(sampler.getWrapT()))
                .withFilters(filter(requireNonNullElse(sampler.getMagFilter(), GL_LINEAR)), filter(minification))
                .withMipmaps(minification != GL_NEAREST && minification != GL_LINEAR);
    }

    /**
     * Scales, then rotates, then moves. As v runs down, a counter-clockwise turn takes +u towards -v. That follows the
     * extension's text and example; its GLSL listing has the opposite sign.
     */
    private Mat3 transform(JsonNode transform) {
        double[] offset = document.numbers(transform.path("offset"), "a texture's offset", 0, 0);
        double[] scale = document.numbers(transform.path("scale"), "a texture's scale", 1, 1);
        double angle = Document.clamp(transform.path("rotation").numberValue(), 0, -Float.MAX_VALUE, Float.MAX_VALUE);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return Mat3.ofRows(
                new Vec3(cos * scale[0], sin * scale[1], offset[0]),
                new Vec3(-sin * scale[0], cos * scale[1], offset[1]),
                Vec3.Z);
    }

    private static TextureMap.Wrap wrap(@Nullable Integer code) {
        return switch (requireNonNullElse(code, GL_REPEAT)) {
            case GL_CLAMP_TO_EDGE -> TextureMap.Wrap.CLAMP;
            case GL_MIRRORED_REPEAT -> TextureMap.Wrap.MIRROR;
            default -> TextureMap.Wrap.REPEAT;
        };
    }

    private static TextureMap.Filter filter(int code) {
        return switch (code) {
            case GL_NEAREST, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR -> TextureMap.Filter.NEAREST;
            default -> TextureMap.Filter.LINEAR;
        };
    }
}
