package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.ARBSampleShading;
import org.lwjgl.opengl.EXTDepthBoundsTest;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;

/** The state of a context that all drawing starts from. {@link HostState} saves all that it, or drawing, changes. */
public final class Baseline {
    /** The ways of packing and unpacking pixels that are zero unless a transfer sets them. */
    static final List<Integer> PIXEL_STORES = List.of(
            GL_PACK_SWAP_BYTES,
            GL_PACK_ROW_LENGTH,
            GL_PACK_SKIP_ROWS,
            GL_PACK_SKIP_PIXELS,
            GL_UNPACK_SWAP_BYTES,
            GL_UNPACK_ROW_LENGTH,
            GL_UNPACK_SKIP_ROWS,
            GL_UNPACK_SKIP_PIXELS);

    /** What a compatibility profile does to pixels on their way in and out, with the values that do nothing. */
    static final Map<Integer, Float> PIXEL_TRANSFERS = Map.of(
            GL11.GL_MAP_COLOR, 0f,
            GL11.GL_RED_SCALE, 1f,
            GL11.GL_GREEN_SCALE, 1f,
            GL11.GL_BLUE_SCALE, 1f,
            GL11.GL_ALPHA_SCALE, 1f,
            GL11.GL_RED_BIAS, 0f,
            GL11.GL_GREEN_BIAS, 0f,
            GL11.GL_BLUE_BIAS, 0f,
            GL11.GL_ALPHA_BIAS, 0f);

    private Baseline() {}

    /** Returns whether depth can run from 0 to 1, without which reversing it gains no precision. */
    static boolean hasClipControl() {
        return GL.getCapabilities().GL_ARB_clip_control;
    }

    static boolean hasSampleShading() {
        return GL.getCapabilities().GL_ARB_sample_shading;
    }

    /** Returns what {@code glEnable} takes in the current context that bears on our drawing, but for blending. */
    static List<Integer> switches() {
        List<Integer> switches = new ArrayList<>(List.of(
                GL_COLOR_LOGIC_OP,
                GL_CULL_FACE,
                GL_DEPTH_CLAMP,
                GL_DEPTH_TEST,
                GL_DITHER,
                GL_FRAMEBUFFER_SRGB,
                GL_MULTISAMPLE,
                GL_POLYGON_OFFSET_FILL,
                GL_POLYGON_SMOOTH,
                GL_PRIMITIVE_RESTART,
                GL_RASTERIZER_DISCARD,
                GL_SAMPLE_ALPHA_TO_COVERAGE,
                GL_SAMPLE_ALPHA_TO_ONE,
                GL_SAMPLE_COVERAGE,
                GL_SAMPLE_MASK,
                GL_SCISSOR_TEST,
                GL_STENCIL_TEST));
        for (int i = glGetInteger(GL_MAX_CLIP_DISTANCES) - 1; i >= 0; i--) {
            switches.add(GL_CLIP_DISTANCE0 + i);
        }
        if (hasSampleShading()) {
            switches.add(ARBSampleShading.GL_SAMPLE_SHADING_ARB);
        }
        if (GL.getCapabilities().GL_EXT_depth_bounds_test) {
            switches.add(EXTDepthBoundsTest.GL_DEPTH_BOUNDS_TEST_EXT);
        }
        if (isCompatibilityProfile()) {
            switches.addAll(List.of(GL11.GL_ALPHA_TEST, GL11.GL_POLYGON_STIPPLE));
        }
        return switches;
    }

    static boolean isCompatibilityProfile() {
        return (glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0;
    }

    /** Sets the current context's state. */
    public static void apply() {
        switches().forEach(capability -> glDisable(capability));
        glDisable(GL_BLEND);
        glEnable(GL_MULTISAMPLE);
        glEnable(GL_SCISSOR_TEST);
        // Only our own targets have more buffers; a host's further buffers must not get what our shaders leave
        // undefined.
        glColorMask(false, false, false, false);
        glColorMaski(0, true, true, true, true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        // The order of corners changes how a driver rounds.
        glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
        setDepth();
        glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
        if (isCompatibilityProfile()) {
            glClampColor(GL30.GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY);
            PIXEL_TRANSFERS.forEach(GL11::glPixelTransferf);
        }
        if (hasClipControl()) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
        if (hasSampleShading()) {
            ARBSampleShading.glMinSampleShadingARB(1);
        }
        PIXEL_STORES.forEach(store -> glPixelStorei(store, 0));
        glPixelStorei(GL_PACK_ALIGNMENT, 4);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    }

    /** Sets the test and the range of our own depth buffers, which are reversed. */
    static void setDepth() {
        glDepthFunc(GL_GREATER);
        glDepthRange(0, 1);
    }

    static void setEnabled(int capability, boolean enabled) {
        if (enabled) {
            glEnable(capability);
        } else {
            glDisable(capability);
        }
    }
}
