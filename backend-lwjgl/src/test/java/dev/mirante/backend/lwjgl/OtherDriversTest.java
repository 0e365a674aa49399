package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.PictureComparison;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.lwjgl.opengl.GL;

/** Mesa can be told to offer less, or something else, than it has. */
@EnabledOnOs(LINUX)
class OtherDriversTest {
    public static void main(String[] arguments) {
        Scene scene = Showcase.scene();
        View view = NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(320, 240));
        try (Mirante software = Mirante.create();
                Mirante openGl = Mirante.create(OpenGl.backend());
                Renderer trusted = software.newRenderer();
                Renderer tested = openGl.newRenderer()) {
            new PictureComparison(trusted, tested, Path.of("target", "differences"))
                    .assertAlike(
                            arguments[0],
                            scene,
                            view,
                            RenderOptions.DEFAULT.withSamples(1).withStyle(Style.EDGES));
        }
        new HostRendererTest().readsFramesBackInAnUnusualState();
        new HostRendererTest().drawsTheRightPictureInAnUnusualStateAndRestoresIt();
        new SharedDepthTest().crossingFacesBlendInOrderBeforeTheHostsWall();
        OpenGl.asHost(() -> System.out.println(glGetString(GL_RENDERER) + " " + glGetString(GL_VERSION)
                + ", clip control " + GL.getCapabilities().GL_ARB_clip_control));
    }

    @BeforeAll
    static void needsMesa() {
        OpenGl.needsMesa();
    }

    @Test
    void plainOpenGl33IsEnough() throws Exception {
        Jvm old = Jvm.with(Map.of(
                "MESA_GL_VERSION_OVERRIDE", "3.3",
                "MESA_GLSL_VERSION_OVERRIDE", "330",
                "MESA_EXTENSION_MAX_YEAR", "2008",
                "MESA_EXTENSION_OVERRIDE", "-GL_ARB_clip_control -GL_ARB_sample_shading -GL_ARB_viewport_array"));
        assertThat(old.run(OtherDriversTest.class, "plain")).contains("3.3 (Core Profile)", "clip control false");
    }

    @Test
    void aHostMayHaveACompatibilityProfile() throws Exception {
        Jvm compatible = Jvm.with(Map.of("MESA_GL_VERSION_OVERRIDE", "4.5COMPAT"));
        assertThat(compatible.run(OtherDriversTest.class, "compatible")).contains("(Compatibility Profile)");
    }
}
