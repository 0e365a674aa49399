package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Viewport;

/**
 * A host's framebuffer, whose depths surfaces test and write.
 *
 * @param area where to draw, counted from the bottom
 * @param drawBuffer where colours go, which may be {@code GL_NONE}
 * @param colors the layer that holds colours as that buffer does
 * @param reversed whether the near plane is at depth 1
 */
public record HostTarget(int framebuffer, Viewport area, int drawBuffer, Layer colors, boolean reversed) {
    /**
     * Returns a viewport of the framebuffer that is bound for drawing.
     *
     * @throws IllegalStateException if that has no depth buffer
     */
    public static HostTarget bound(Viewport viewport, Destination destination, DepthConvention depth) {
        boolean window = destination.framebuffer() == 0;
        if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw new IllegalStateException("the framebuffer that is bound for drawing is not complete");
        } else if (!has(window ? GL_DEPTH : GL_DEPTH_ATTACHMENT)) {
            throw new IllegalStateException("the framebuffer that is bound for drawing has no depth buffer");
        }
        int buffer = switch (glGetInteger(GL_DRAW_BUFFER0)) {
            case GL_BACK -> GL_BACK_LEFT;
            case GL_FRONT, GL_LEFT, GL_FRONT_AND_BACK -> GL_FRONT_LEFT;
            case GL_RIGHT -> GL_FRONT_RIGHT;
            default -> glGetInteger(GL_DRAW_BUFFER0);
        };
        boolean colored = buffer != GL_NONE && has(buffer);
        int bottom = destination.height() - viewport.y() - viewport.height();
        return new HostTarget(
                destination.framebuffer(),
                new Viewport(viewport.x(), bottom, viewport.width(), viewport.height()),
                colored ? buffer : GL_NONE,
                colored ? layerLike(buffer) : Layer.ENCODED,
                depth == DepthConvention.REVERSED);
    }

    private static Layer layerLike(int attachment) {
        if (ask(attachment, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT) {
            return ask(attachment, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) > 16 ? Layer.FLOATS : Layer.HALVES;
        }
        return ask(attachment, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB ? Layer.SRGB : Layer.ENCODED;
    }

    private static boolean has(int attachment) {
        return ask(attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != GL_NONE;
    }

    private static int ask(int attachment, int name) {
        return glGetFramebufferAttachmentParameteri(GL_DRAW_FRAMEBUFFER, attachment, name);
    }

    boolean holdsFloats() {
        return colors == Layer.FLOATS || colors == Layer.HALVES;
    }

    /** Directs drawing here. Our clip space is always reversed, so the range of depths turns it round if need be. */
    void bind() {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glViewport(area.x(), area.y(), area.width(), area.height());
        glScissor(area.x(), area.y(), area.width(), area.height());
        glDepthRange(reversed ? 0 : 1, reversed ? 1 : 0);
        glDepthFunc(reversed ? GL_GREATER : GL_LESS);
        Baseline.setEnabled(GL_FRAMEBUFFER_SRGB, colors == Layer.SRGB);
    }

    /** Copies the area's colours to the same place in a target, as the resolving of samples demands. */
    void copyTo(Target target) {
        int right = area.x() + area.width();
        int top = area.y() + area.height();
        target.bind(Math.max(1, right), top);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        int readBuffer = glGetInteger(GL_READ_BUFFER);
        glReadBuffer(drawBuffer);
        glBlitFramebuffer(
                area.x(), area.y(), right, top, area.x(), area.y(), right, top, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glReadBuffer(readBuffer);
    }
}
