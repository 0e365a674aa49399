package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL45C.*;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GL45;

/** The worst that a host could leave in its context, and a way to see all that is there. */
final class UnusualState {
    /** What changes by itself, or is a list of any length. */
    private static final Set<String> NOT_STATE = Set.of(
            "GL_TIMESTAMP", "GL_COMPRESSED_TEXTURE_FORMATS", "GL_PROGRAM_BINARY_FORMATS", "GL_SHADER_BINARY_FORMATS");

    private UnusualState() {}

    static void set() {
        bindObjects();
        int[] switches = {
            GL_BLEND,
            GL_CLIP_DISTANCE0,
            GL_CLIP_DISTANCE3,
            GL_COLOR_LOGIC_OP,
            GL_CULL_FACE,
            GL_DEPTH_CLAMP,
            GL_DEPTH_TEST,
            GL_FRAMEBUFFER_SRGB,
            GL_POLYGON_OFFSET_FILL,
            GL_PRIMITIVE_RESTART,
            GL_RASTERIZER_DISCARD,
            GL_SAMPLE_ALPHA_TO_COVERAGE,
            GL_SAMPLE_COVERAGE,
            GL_SAMPLE_MASK,
            GL_SCISSOR_TEST,
            GL_STENCIL_TEST
        };
        Arrays.stream(switches).forEach(capability -> glEnable(capability));
        glDisable(GL_MULTISAMPLE);
        glDisablei(GL_BLEND, 2);
        glViewport(5, 6, 7, 8);
        glScissor(1, 2, 3, 4);
        glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_DST_ALPHA);
        glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_MIN);
        glColorMask(false, true, false, true);
        glColorMaski(1, false, false, true, false);
        glLogicOp(GL_XOR);
        glCullFace(GL_FRONT_AND_BACK);
        glFrontFace(GL_CW);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glPolygonOffset(100, 100);
        glPrimitiveRestartIndex(1);
        glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        glDepthFunc(GL_NEVER);
        glDepthMask(false);
        glDepthRange(0.75, 0.25);
        glStencilFunc(GL_NEVER, 0, 0);
        glSampleCoverage(0.25f, false);
        glSampleMaski(0, 1);
        glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
        int[] stores = {
            GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES, GL_PACK_ALIGNMENT,
            GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT
        };
        Arrays.stream(stores).forEach(store -> glPixelStorei(store, 8));
        if (GL.getCapabilities().OpenGL45) {
            glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
            glViewportIndexedf(1, 9, 8, 7, 6);
            glBlendFunci(1, GL_ONE, GL_ONE);
            glMinSampleShading(0.5f);
        }
        if (glGetInteger(GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) {
            glEnable(GL11.GL_ALPHA_TEST);
            GL11.glAlphaFunc(GL_NEVER, 0);
            GL11.glPixelTransferf(GL11.GL_RED_SCALE, 0.5f);
            glClampColor(GL30.GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
            glPolygonMode(GL_BACK, GL_POINT);
        }
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
    }

    private static void bindObjects() {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
        glBindVertexArray(glGenVertexArrays());
        for (int target :
                new int[] {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER}) {
            glBindBuffer(target, glGenBuffers());
        }
        int block = glGenBuffers();
        glBindBuffer(GL_UNIFORM_BUFFER, block);
        glBufferData(GL_UNIFORM_BUFFER, 1024, GL_STATIC_DRAW);
        glBindBufferRange(GL_UNIFORM_BUFFER, 0, block, 256, 64);
        glBindBuffer(GL_UNIFORM_BUFFER, glGenBuffers());
        for (int unit = 0; unit < 8; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, glGenTextures());
            glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, glGenTextures());
            glBindSampler(unit, glGenSamplers());
        }
        int program = glCreateProgram();
        int shader = glCreateShader(GL_VERTEX_SHADER);
        glShaderSource(shader, "#version 330 core\nvoid main() { gl_Position = vec4(0); }");
        glCompileShader(shader);
        glAttachShader(program, shader);
        glLinkProgram(program);
        glUseProgram(program);
    }

    /** Asks for every constant that OpenGL has, so that the test needs no list of what the renderer might change. */
    static Map<String, String> read() {
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
        Map<String, String> state = new TreeMap<>();
        int active = glGetInteger(GL_ACTIVE_TEXTURE);
        for (Field field : GL45.class.getFields()) {
            if (field.getType() == int.class && !NOT_STATE.contains(field.getName())) {
                state.put(field.getName(), read(constant(field)));
            }
        }
        for (int unit = 0; unit < 8; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            for (int binding :
                    new int[] {GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_2D_MULTISAMPLE, GL_SAMPLER_BINDING}) {
                state.put("unit " + unit + " " + binding, Integer.toString(glGetInteger(binding)));
            }
        }
        glActiveTexture(active);
        return state;
    }

    private static String read(int name) {
        float[] plain = new float[16];
        glGetFloatv(name, plain);
        StringBuilder text = new StringBuilder(glGetError() == GL_NO_ERROR ? Arrays.toString(plain) : "");
        for (int index = 0; index < 3; index++) {
            int[] indexed = new int[16];
            glGetIntegeri_v(name, index, indexed);
            text.append(glGetError() == GL_NO_ERROR ? Arrays.toString(indexed) : "");
        }
        return text.toString();
    }

    private static int constant(Field field) {
        try {
            return field.getInt(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.getName(), e);
        }
    }
}
