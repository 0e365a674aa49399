package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.MiranteException;
import java.util.List;
import java.util.stream.IntStream;

/** A framebuffer of textures. It takes no memory until it is used, and only grows, so that panes can share it. */
public final class Target {
    /** With {@code GL_BGRA}, the type of pixels that are {@code 0xAARRGGBB} in either byte order. */
    public static final int PACKED_ARGB = GL_UNSIGNED_INT_8_8_8_8_REV;

    /** What a texture holds, and how its pixels are passed to and from arrays. */
    public enum Layer {
        /** Linear colour, stored as sRGB. */
        SRGB(GL_SRGB8_ALPHA8, GL_BGRA, PACKED_ARGB),
        /** Colour that is already encoded. */
        ENCODED(GL_RGBA8, GL_BGRA, PACKED_ARGB),
        INK(GL_R8, GL_RED, GL_UNSIGNED_BYTE),
        FLOAT(GL_R32F, GL_RED, GL_FLOAT),
        FLOATS(GL_RGBA32F, GL_RGBA, GL_FLOAT),
        HALVES(GL_RGBA16F, GL_RGBA, GL_FLOAT),
        ID(GL_R32I, GL_RED_INTEGER, GL_INT),
        /** The depth buffer, which must be a target's last layer. */
        Z(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT);

        private final int storage;
        final int format;
        final int type;

        Layer(int storage, int format, int type) {
            this.storage = storage;
            this.format = format;
            this.type = type;
        }
    }

    private final int samples;
    private final int kind;
    private final List<Layer> layers;
    private final int framebuffer = glGenFramebuffers();
    private final int[] textures;
    private int width;
    private int height;

    public Target(int samples, Layer... layers) {
        this.samples = samples;
        this.layers = List.of(layers);
        kind = samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
        textures = new int[layers.length];
        glGenTextures(textures);
    }

    /** Directs drawing and clearing to a rectangle at the origin. What the target held is lost if it must grow. */
    public void bind(int usedWidth, int usedHeight) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        if (usedWidth > width || usedHeight > height) {
            allocate(Math.max(width, usedWidth), Math.max(height, usedHeight));
        }
        glViewport(0, 0, usedWidth, usedHeight);
        glScissor(0, 0, usedWidth, usedHeight);
    }

    private void allocate(int newWidth, int newHeight) {
        width = 0;
        height = 0;
        glActiveTexture(GL_TEXTURE0);
        for (int i = 0; i < textures.length; i++) {
            Layer layer = layers.get(i);
            glBindTexture(kind, textures[i]);
            if (samples > 1) {
                glTexImage2DMultisample(kind, samples, layer.storage, newWidth, newHeight, true);
            } else {
                glTexImage2D(kind, 0, layer.storage, newWidth, newHeight, 0, layer.format, layer.type, 0L);
                glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
                glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            }
            int attachment = layer == Layer.Z ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + i;
            glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, attachment, kind, textures[i], 0);
        }
        int colors = layers.contains(Layer.Z) ? textures.length - 1 : textures.length;
        glDrawBuffers(IntStream.range(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0 + colors)
                .toArray());
        if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw new MiranteException("the OpenGL driver cannot make a framebuffer of " + newWidth + "x" + newHeight
                    + (samples > 1 ? " with " + samples + " samples; try 1 sample" : ""));
        }
        width = newWidth;
        height = newHeight;
    }

    public int framebuffer() {
        return framebuffer;
    }

    int samples() {
        return samples;
    }

    /** Puts the first layer on a texture unit. */
    void bindTexture(int unit) {
        bindTexture(unit, 0);
    }

    void bindTexture(int unit, int layer) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(kind, textures[layer]);
        glBindSampler(unit, 0);
    }

    /** Gives the first layer some floats, by way of the active texture unit and without disturbing what is drawn to. */
    void upload(int newWidth, int newHeight, int format, float[] values) {
        glBindTexture(kind, textures[0]);
        if (newWidth == width && newHeight == height) {
            glTexSubImage2D(kind, 0, 0, 0, width, height, format, GL_FLOAT, values);
        } else {
            glTexImage2D(kind, 0, layers.get(0).storage, newWidth, newHeight, 0, format, GL_FLOAT, values);
        }
    }

    /** Makes the n-th layer the one that pixels are read from. */
    public void bindForReading(int layer) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glReadBuffer(GL_COLOR_ATTACHMENT0 + layer);
    }

    public void delete() {
        glDeleteFramebuffers(framebuffer);
        glDeleteTextures(textures);
    }
}
