package dev.mirante.examples;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.HostRenderer;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;

/** A LWJGL program that owns its window, its context and its loop, and lets Mirante draw between its own calls. */
public final class LwjglHost {
    private static final Box STAGE = Box.around(new Vec3(-1.3, -1.3, -1.3), new Vec3(1.3, 1.3, 1.3));
    private static final RenderOptions SEE_THROUGH = RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT);

    private LwjglHost() {}

    public static void main(String[] arguments) {
        long window = openWindow();
        Node ring = Node.of(Shapes.torus(1, 0.25), Material.blinnPhong(Color.srgb(0xe08030)));
        Scene scene = Scene.of(ring, Node.of(Shapes.sphere(0.55), Material.blinnPhong(Color.srgb(0x3080e0))));
        int[] width = new int[1];
        int[] height = new int[1];
        // This is set only once: Mirante leaves the context's state as it finds it.
        glEnable(GL_SCISSOR_TEST);
        try (HostRenderer mirante = HostRenderer.create()) {
            while (!glfwWindowShouldClose(window) && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS) {
                glfwGetFramebufferSize(window, width, height);
                // A minimised window has no pixels.
                if (width[0] > 0 && height[0] > 0) {
                    fill(width[0], height[0], 0.2f);
                    ring.setTransform(Transforms.rotation(Vec3.X, Angle.degrees(40 * glfwGetTime())));
                    View view = NamedView.THREE_POINT.fit(STAGE, Viewport.of(width[0], height[0]));
                    mirante.draw(scene, view, SEE_THROUGH, height[0]);
                    fill(width[0], 24, 0.8f);
                    glfwSwapBuffers(window);
                }
                glfwWaitEventsTimeout(1.0 / 120);
            }
        }
        glfwTerminate();
    }

    /** The program's own drawing: a grey band from the bottom of the window. */
    private static void fill(int width, int height, float gray) {
        glScissor(0, 0, width, height);
        glClearColor(gray, gray, gray, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    private static long openWindow() {
        GLFWErrorCallback.createPrint().set();
        if (!glfwInit()) {
            throw new IllegalStateException("GLFW cannot start");
        }
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        long window = glfwCreateWindow(640, 480, "Mirante in a LWJGL program", 0, 0);
        if (window == 0) {
            throw new IllegalStateException("GLFW cannot make a window with OpenGL 3.3");
        }
        glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);
        glfwMakeContextCurrent(window);
        glfwSwapInterval(1);
        GL.createCapabilities();
        return window;
    }
}
