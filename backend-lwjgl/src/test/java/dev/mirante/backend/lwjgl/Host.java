package dev.mirante.backend.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Color;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec4;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Viewport;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;

/** A game with a framebuffer and a shader of its own, in the current context. */
final class Host {
    static final int WIDTH = 200;
    static final int HEIGHT = 150;

    private final int format;
    private final DepthConvention depth;
    private final int framebuffer;
    private final int program = glCreateProgram();

    Host(int format, int samples, DepthConvention depth) {
        this.format = format;
        this.depth = depth;
        framebuffer = framebuffer(format, samples);
        attach(GL_DEPTH_ATTACHMENT, isReversed() ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24, samples);
        attach(GL_VERTEX_SHADER, "layout(location = 0) in vec4 clip; void main() { gl_Position = clip; }");
        attach(GL_FRAGMENT_SHADER, "uniform vec3 color; out vec4 o; void main() { o = vec4(color, 1); }");
        glLinkProgram(program);
    }

    /** Binds a new framebuffer that has only colours. */
    static int framebuffer(int format, int samples) {
        int name = glGenFramebuffers();
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
        attach(GL_COLOR_ATTACHMENT0, format, samples);
        return name;
    }

    private static void attach(int attachment, int format, int samples) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples > 1 ? samples : 0, format, WIDTH, HEIGHT);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    private void attach(int stage, String source) {
        int shader = glCreateShader(stage);
        glShaderSource(shader, "#version 330 core\n" + source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }

    private boolean isReversed() {
        return depth == DepthConvention.REVERSED;
    }

    private boolean holdsFloats() {
        return format == GL_RGBA16F || format == GL_RGBA32F;
    }

    private float stored(double linear) {
        return (float) (holdsFloats() ? linear : Color.encodeSrgb(linear));
    }

    private float[] stored(Color color) {
        return new float[] {stored(color.red()), stored(color.green()), stored(color.blue()), 1};
    }

    private void begin() {
        Baseline.apply();
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glDisable(GL_SCISSOR_TEST);
        glDepthMask(true);
    }

    void clear(Color color) {
        begin();
        glClearBufferfv(GL_COLOR, 0, stored(color));
        glClearBufferfv(GL_DEPTH, 0, new float[] {isReversed() ? 0 : 1});
    }

    /** Draws triangles, given by the coordinates of their corners in the world. */
    void draw(View view, Color color, float... corners) {
        begin();
        PlanarView planar = PlanarView.of(view);
        Mat4 clipFromWorld = depth.convert(planar.clipFromEye()).times(planar.eyeFromWorld());
        if (GL.getCapabilities().GL_ARB_clip_control && depth == DepthConvention.MINUS_ONE_TO_ONE) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_NEGATIVE_ONE_TO_ONE);
        }
        float[] clip = new float[corners.length / 3 * 4];
        for (int i = 0; i < corners.length / 3; i++) {
            Vec4 p = clipFromWorld.times(new Vec4(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2], 1));
            System.arraycopy(
                    new float[] {(float) p.x(), (float) p.y(), (float) p.z(), (float) p.w()}, 0, clip, 4 * i, 4);
        }
        Viewport area = view.viewport();
        glViewport(area.x(), HEIGHT - area.y() - area.height(), area.width(), area.height());
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(isReversed() ? GL_GREATER : GL_LESS);
        glUseProgram(program);
        float[] stored = stored(color);
        glUniform3f(glGetUniformLocation(program, "color"), stored[0], stored[1], stored[2]);
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, clip, GL_STREAM_DRAW);
        glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);
        glDrawArrays(GL_TRIANGLES, 0, clip.length / 4);
    }

    /** Returns the four stored values of each pixel, from the bottom row. */
    float[] values() {
        begin();
        int resolved = framebuffer(format, 1);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
        float[] values = new float[4 * WIDTH * HEIGHT];
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_FLOAT, values);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        return values;
    }

    Frame picture() {
        float[] values = values();
        Frame frame = Frame.of(WIDTH, HEIGHT);
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            int argb = 0xFF;
            for (int channel = 0; channel < 3; channel++) {
                double value = Math.min(1, values[4 * pixel + channel]);
                argb = (argb << 8) | (int) Math.round(255 * (holdsFloats() ? Color.encodeSrgb(value) : value));
            }
            frame.pixels()[(HEIGHT - 1 - pixel / WIDTH) * WIDTH + pixel % WIDTH] = argb;
        }
        return frame;
    }
}
