package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.benchmarks.raster.Flight;
import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.projection.Viewport;
import java.util.List;

/**
 * Draws one flight with as little work as OpenGL allows: one program with every constant compiled in, state that is
 * set once, and only what is in view, from near to far. It draws into a framebuffer that it leaves bound.
 */
final class MinimalRenderer {
    private final MinimalProgram program;
    private final Geometry geometry;

    MinimalRenderer(Flight flight, Viewport size) {
        List<Node> nodes = flight.scene().nodes().stream()
                .filter(node -> !node.parts().isEmpty())
                .toList();
        List<Part> parts = nodes.stream().flatMap(node -> node.parts().stream()).toList();
        Part first = parts.get(0);
        boolean instanced = parts.size() > 1 && parts.stream().map(Part::mesh).allMatch(first.mesh()::equals);
        boolean tinted = !parts.stream()
                .allMatch(part ->
                        part.material().baseColor().equals(first.material().baseColor()));
        program = new MinimalProgram(first.material(), flight.options(), instanced, tinted);
        geometry = instanced ? new Crowd(nodes, program.attributes()) : new Still(nodes, program.attributes());

        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, size);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, size);
        glViewport(0, 0, size.width(), size.height());
        glClearColor(1, 1, 1, 1);
        glDisable(GL_DITHER);
        glEnable(GL_DEPTH_TEST);
        if (flight.options().cull() == Cull.BACK) {
            glEnable(GL_CULL_FACE);
        }
    }

    private static void attach(int attachment, int format, Viewport size) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, size.width(), size.height());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    void draw(View view) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        program.aim(view);
        geometry.draw(view);
    }
}
