package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The shaders and textures of one material under {@link Light#HEADLIGHT}, which stay in use. */
final class MinimalProgram {
    private final int name = glCreateProgram();
    private final StringBuilder preamble = new StringBuilder("#version 330 core\n");
    private final List<Material.Slot> slots;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is meant.
    MinimalProgram(Material material, RenderOptions options, boolean instanced, boolean tinted) {
        slots = Arrays.stream(Material.Slot.values())
                .filter(slot -> material.map(slot).isPresent())
                .toList();
        define(options.shading().name(), 1);
        define("INSTANCED", instanced ? 1 : 0);
        define("TINTED", tinted ? 1 : 0);
        define("TEXTURED", slots.isEmpty() ? 0 : 1);
        define("TWO_SIDED", options.cull() == Cull.NONE ? 1 : 0);
        define("AMBIENT", Light.HEADLIGHT.get(0).intensity());
        define("LAMP", Light.HEADLIGHT.get(1).intensity());
        define("BASE", glsl(material.baseColor()));
        define("SPECULAR", glsl(material.specular()));
        define("SHININESS", material.shininess());
        attach(GL_VERTEX_SHADER, "minimal.vert");
        attach(GL_FRAGMENT_SHADER, "minimal.frag");
        glLinkProgram(name);
        if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
            throw new IllegalStateException(glGetProgramInfoLog(name));
        }
        glUseProgram(name);
        for (Material.Slot slot : slots) {
            glUniform1i(glGetUniformLocation(name, slot.name()), slot.ordinal());
            glActiveTexture(GL_TEXTURE0 + slot.ordinal());
            upload(material.map(slot).orElseThrow().texture(), Mipmaps.isColor(slot));
        }
    }

    private void define(String macro, Object value) {
        preamble.append("#define ").append(macro).append(' ').append(value).append('\n');
    }

    private static String glsl(Color color) {
        return "vec3(" + color.red() + ", " + color.green() + ", " + color.blue() + ")";
    }

    private void attach(int stage, String file) {
        int shader = glCreateShader(stage);
        try (InputStream in = Objects.requireNonNull(MinimalProgram.class.getResourceAsStream(file), file)) {
            glShaderSource(shader, preamble, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw new IllegalStateException(file + ": " + glGetShaderInfoLog(shader));
        }
        glAttachShader(name, shader);
    }

    private static void upload(Texture texture, boolean color) {
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        int format = color ? GL_SRGB8_ALPHA8 : GL_RGBA8;
        int index = 0;
        for (Mipmaps.Level level : Mipmaps.of(texture, color)) {
            glTexImage2D(
                    GL_TEXTURE_2D,
                    index++,
                    format,
                    level.width,
                    level.height,
                    0,
                    GL_BGRA,
                    GL_UNSIGNED_INT_8_8_8_8_REV,
                    level.pixels);
        }
    }

    /** Returns what the vertex shader reads, in the order of its locations. */
    List<Attribute> attributes() {
        return slots.isEmpty()
                ? List.of(Attribute.POSITION, Attribute.NORMAL)
                : List.of(Attribute.POSITION, Attribute.NORMAL, Attribute.UV0);
    }

    /** Sets a view through a symmetric perspective. */
    void aim(View view) {
        glUniformMatrix4fv(
                glGetUniformLocation(name, "clipFromWorld"),
                false,
                view.clipFromWorld().toColumnMajorFloats());
        glUniformMatrix4fv(
                glGetUniformLocation(name, "eyeFromWorld"),
                false,
                view.eyeFromWorld().toColumnMajorFloats());
        Mat4 lens = view.clipFromEye();
        float x = (float) (1 / lens.get(0, 0));
        float y = (float) (1 / lens.get(1, 1));
        glUniform4f(
                glGetUniformLocation(name, "toViewer"),
                -2 * x / view.viewport().width(),
                -2 * y / view.viewport().height(),
                x,
                y);
    }
}
