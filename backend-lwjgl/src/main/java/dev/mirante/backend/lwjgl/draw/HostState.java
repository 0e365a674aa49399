package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.ARBSampleShading;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GL40C;
import org.lwjgl.opengl.GL41C;
import org.lwjgl.system.MemoryStack;

/** The state in which a host left its context. Each piece is read beside the call that puts it back. */
public final class HostState {

    /** Run last to first, so that what restoring disturbs is itself restored afterwards. */
    private final Deque<Runnable> restorers = new ArrayDeque<>();

    private HostState() {}

    /** Does some work from the {@link Baseline}, and leaves the current context as it was, whatever happens. */
    public static void around(Runnable work) {
        HostState state = new HostState();
        state.saveViewportArray();
        state.saveBindings();
        state.saveFeedback();
        state.saveTextures();
        state.saveRasterization();
        state.saveDepth();
        state.saveBlending();
        state.savePixelStore();
        try {
            Baseline.apply();
            work.run();
        } finally {
            state.restorers.forEach(Runnable::run);
        }
    }

    private void save(int name, IntConsumer setter) {
        int value = glGetInteger(name);
        restorers.push(() -> setter.accept(value));
    }

    private void saveBindings() {
        save(GL_DRAW_FRAMEBUFFER_BINDING, name -> glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name));
        save(GL_READ_FRAMEBUFFER_BINDING, name -> glBindFramebuffer(GL_READ_FRAMEBUFFER, name));
        save(GL_CURRENT_PROGRAM, name -> glUseProgram(name));
        save(GL_VERTEX_ARRAY_BINDING, name -> glBindVertexArray(name));
        save(GL_ARRAY_BUFFER_BINDING, name -> glBindBuffer(GL_ARRAY_BUFFER, name));
        save(GL_PIXEL_PACK_BUFFER_BINDING, name -> glBindBuffer(GL_PIXEL_PACK_BUFFER, name));
        save(GL_PIXEL_UNPACK_BUFFER_BINDING, name -> glBindBuffer(GL_PIXEL_UNPACK_BUFFER, name));
        save(GL_UNIFORM_BUFFER_BINDING, name -> glBindBuffer(GL_UNIFORM_BUFFER, name));
        for (int binding = 0; binding <= Images.LAST_BLOCK; binding++) {
            saveBlock(binding);
        }
    }

    private void saveBlock(int binding) {
        int block = glGetIntegeri(GL_UNIFORM_BUFFER_BINDING, binding);
        long start = glGetInteger64i(GL_UNIFORM_BUFFER_START, binding);
        long size = glGetInteger64i(GL_UNIFORM_BUFFER_SIZE, binding);
        restorers.push(
                block == 0 || size <= 0
                        ? () -> glBindBufferBase(GL_UNIFORM_BUFFER, binding, block)
                        : () -> glBindBufferRange(GL_UNIFORM_BUFFER, binding, block, start, size));
    }

    private void saveFeedback() {
        save(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, name -> glBindBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, name));
        int buffer = glGetIntegeri(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0);
        long start = glGetInteger64i(GL_TRANSFORM_FEEDBACK_BUFFER_START, 0);
        long size = glGetInteger64i(GL_TRANSFORM_FEEDBACK_BUFFER_SIZE, 0);
        restorers.push(
                buffer == 0 || size <= 0
                        ? () -> glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer)
                        : () -> glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, start, size));
    }

    private void saveTextures() {
        int units = Images.units();
        save(GL_ACTIVE_TEXTURE, unit -> glActiveTexture(unit));
        for (int i = 0; i < units; i++) {
            int unit = i;
            glActiveTexture(GL_TEXTURE0 + unit);
            save(GL_TEXTURE_BINDING_2D, name -> glBindTexture(GL_TEXTURE_2D, name));
            save(GL_TEXTURE_BINDING_BUFFER, name -> glBindTexture(GL_TEXTURE_BUFFER, name));
            save(GL_TEXTURE_BINDING_2D_MULTISAMPLE, name -> glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, name));
            save(GL_SAMPLER_BINDING, name -> glBindSampler(unit, name));
            restorers.push(() -> glActiveTexture(GL_TEXTURE0 + unit));
        }
    }

    private void saveRasterization() {
        for (int capability : Baseline.switches()) {
            boolean enabled = glIsEnabled(capability);
            restorers.push(() -> Baseline.setEnabled(capability, enabled));
        }
        int[] viewport = integers(GL_VIEWPORT);
        restorers.push(() -> glViewport(viewport[0], viewport[1], viewport[2], viewport[3]));
        int[] scissor = integers(GL_SCISSOR_BOX);
        restorers.push(() -> glScissor(scissor[0], scissor[1], scissor[2], scissor[3]));
        save(GL_CULL_FACE_MODE, mode -> glCullFace(mode));
        save(GL_FRONT_FACE, mode -> glFrontFace(mode));
        save(GL_PROVOKING_VERTEX, mode -> glProvokingVertex(mode));
        int[] modes = integers(GL_POLYGON_MODE);
        boolean sidesDiffer = Baseline.isCompatibilityProfile() && modes[0] != modes[1];
        if (sidesDiffer) {
            restorers.push(() -> glPolygonMode(GL_BACK, modes[1]));
        }
        restorers.push(() -> glPolygonMode(GL_FRONT_AND_BACK, modes[0]));
        if (Baseline.hasSampleShading()) {
            float share = glGetFloat(ARBSampleShading.GL_MIN_SAMPLE_SHADING_VALUE_ARB);
            restorers.push(() -> ARBSampleShading.glMinSampleShadingARB(share));
        }
    }

    /** From OpenGL 4.1 there are several viewports, and the calls of 3.3 set them all. */
    private void saveViewportArray() {
        int count = GL.getCapabilities().OpenGL41 ? glGetInteger(GL41C.GL_MAX_VIEWPORTS) : 0;
        for (int i = 0; i < count; i++) {
            int index = i;
            float[] viewport = new float[4];
            int[] scissor = new int[4];
            double[] range = new double[2];
            GL41C.glGetFloati_v(GL_VIEWPORT, index, viewport);
            glGetIntegeri_v(GL_SCISSOR_BOX, index, scissor);
            GL41C.glGetDoublei_v(GL_DEPTH_RANGE, index, range);
            boolean scissored = glIsEnabledi(GL_SCISSOR_TEST, index);
            restorers.push(() -> {
                GL41C.glViewportIndexedfv(index, viewport);
                GL41C.glScissorIndexedv(index, scissor);
                GL41C.glDepthRangeIndexed(index, range[0], range[1]);
                setEnabled(GL_SCISSOR_TEST, index, scissored);
            });
        }
    }

    private void saveDepth() {
        save(GL_DEPTH_FUNC, function -> glDepthFunc(function));
        save(GL_DEPTH_WRITEMASK, mask -> glDepthMask(mask != 0));
        double[] range = new double[2];
        glGetDoublev(GL_DEPTH_RANGE, range);
        restorers.push(() -> glDepthRange(range[0], range[1]));
        if (Baseline.hasClipControl()) {
            int origin = glGetInteger(ARBClipControl.GL_CLIP_ORIGIN);
            save(ARBClipControl.GL_CLIP_DEPTH_MODE, mode -> ARBClipControl.glClipControl(origin, mode));
        }
    }

    private void saveBlending() {
        boolean perBuffer = GL.getCapabilities().OpenGL40;
        for (int buffer = glGetInteger(GL_MAX_DRAW_BUFFERS) - 1; buffer >= 0; buffer--) {
            saveDrawBuffer(buffer);
            if (perBuffer) {
                saveBlendFunction(buffer);
            }
        }
        if (!perBuffer) {
            int source = glGetInteger(GL_BLEND_SRC_RGB);
            int target = glGetInteger(GL_BLEND_DST_RGB);
            int sourceAlpha = glGetInteger(GL_BLEND_SRC_ALPHA);
            save(GL_BLEND_DST_ALPHA, targetAlpha -> glBlendFuncSeparate(source, target, sourceAlpha, targetAlpha));
            int equation = glGetInteger(GL_BLEND_EQUATION_RGB);
            save(GL_BLEND_EQUATION_ALPHA, ofAlpha -> glBlendEquationSeparate(equation, ofAlpha));
        }
    }

    private void saveDrawBuffer(int buffer) {
        boolean blends = glIsEnabledi(GL_BLEND, buffer);
        restorers.push(() -> setEnabled(GL_BLEND, buffer, blends));
        byte[] mask = new byte[4];
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer read = stack.malloc(mask.length);
            glGetBooleani_v(GL_COLOR_WRITEMASK, buffer, read);
            read.get(mask);
        }
        restorers.push(() -> glColorMaski(buffer, mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0));
    }

    private void saveBlendFunction(int buffer) {
        int source = glGetIntegeri(GL_BLEND_SRC_RGB, buffer);
        int target = glGetIntegeri(GL_BLEND_DST_RGB, buffer);
        int sourceAlpha = glGetIntegeri(GL_BLEND_SRC_ALPHA, buffer);
        int targetAlpha = glGetIntegeri(GL_BLEND_DST_ALPHA, buffer);
        restorers.push(() -> GL40C.glBlendFuncSeparatei(buffer, source, target, sourceAlpha, targetAlpha));
        int equation = glGetIntegeri(GL_BLEND_EQUATION_RGB, buffer);
        int equationOfAlpha = glGetIntegeri(GL_BLEND_EQUATION_ALPHA, buffer);
        restorers.push(() -> GL40C.glBlendEquationSeparatei(buffer, equation, equationOfAlpha));
    }

    private void savePixelStore() {
        for (int store : Baseline.PIXEL_STORES) {
            save(store, value -> glPixelStorei(store, value));
        }
        save(GL_PACK_ALIGNMENT, value -> glPixelStorei(GL_PACK_ALIGNMENT, value));
        save(GL_UNPACK_ALIGNMENT, value -> glPixelStorei(GL_UNPACK_ALIGNMENT, value));
        save(GL_CLAMP_READ_COLOR, value -> glClampColor(GL_CLAMP_READ_COLOR, value));
        if (Baseline.isCompatibilityProfile()) {
            save(GL30.GL_CLAMP_FRAGMENT_COLOR, value -> glClampColor(GL30.GL_CLAMP_FRAGMENT_COLOR, value));
            for (int transfer : Baseline.PIXEL_TRANSFERS.keySet()) {
                float value = glGetFloat(transfer);
                restorers.push(() -> GL11.glPixelTransferf(transfer, value));
            }
        }
    }

    private static void setEnabled(int capability, int index, boolean enabled) {
        if (enabled) {
            glEnablei(capability, index);
        } else {
            glDisablei(capability, index);
        }
    }

    private static int[] integers(int name) {
        int[] values = new int[4];
        glGetIntegerv(name, values);
        return values;
    }
}
