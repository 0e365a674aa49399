package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.MiranteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A linked program of shaders, from the files beside this class. */
final class Program {
    /** The text that comes before each file, the text that stands for a file's line "// FORMULA", and the files. */
    record Source(String preamble, String formula, List<String> files) {}

    private final int name = glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();

    Program(String preamble, List<String> files) {
        this(new Source(preamble, "", files));
    }

    /** Compiles each file as the stage that its extension names. */
    Program(Source source) {
        List<String> files = source.files;
        try {
            for (String file : files) {
                attach(
                        file,
                        "#version 330 core\n" + source.preamble + read(file).replace("// FORMULA", source.formula));
            }
            glLinkProgram(name);
            if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
                throw refusal(files.toString(), glGetProgramInfoLog(name));
            }
        } catch (RuntimeException e) {
            delete();
            throw e;
        }
    }

    /** Returns a file's text with continued lines joined, which GLSL does itself only from version 4.20. */
    static String read(String file) {
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\\\\\\R", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void attach(String file, String source) {
        int stage = file.endsWith(".vert")
                ? GL_VERTEX_SHADER
                : file.endsWith(".geom") ? GL_GEOMETRY_SHADER : GL_FRAGMENT_SHADER;
        int shader = glCreateShader(stage);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(name, shader);
        // It lives on for as long as it is attached.
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw refusal(file, glGetShaderInfoLog(shader));
        }
    }

    private static MiranteException refusal(String what, String log) {
        return new MiranteException("the OpenGL driver (" + glGetString(GL_RENDERER) + ") refused the shader " + what
                + ": " + log.strip().replaceAll("\\s+", " "));
    }

    /** Links the program again, so that transform feedback records one of its outputs. */
    void capture(String output) {
        glTransformFeedbackVaryings(name, output, GL_INTERLEAVED_ATTRIBS);
        glLinkProgram(name);
        if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
            throw refusal("that writes " + output, glGetProgramInfoLog(name));
        }
    }

    void use() {
        glUseProgram(name);
    }

    /** Returns where a uniform is, or -1, which OpenGL ignores, if the shaders make no use of it. */
    int uniform(String uniform) {
        Integer location = locations.get(uniform);
        if (location == null) {
            location = glGetUniformLocation(name, uniform);
            locations.put(uniform, location);
        }
        return location;
    }

    void bindBlock(String block, int binding) {
        int index = glGetUniformBlockIndex(name, block);
        if (index != GL_INVALID_INDEX) {
            glUniformBlockBinding(name, index, binding);
        }
    }

    void delete() {
        glDeleteProgram(name);
    }
}
