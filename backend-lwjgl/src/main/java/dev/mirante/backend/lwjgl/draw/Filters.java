package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.frame.Passes;
import dev.mirante.core.graph.Formula;
import java.util.List;

/** The programs that work a formula out for each pixel of an area. */
final class Filters {
    private static final String NAME = "filtered";

    private final Programs<Program.Source> programs = new Programs<>(Program::new);
    private final Images images;

    Filters(Images images) {
        this.images = images;
    }

    /** Makes a formula's program ready. Its x is left + a fragment's x, and its y is top + down times a fragment's y. */
    void use(Formula formula, int left, int top, int down) {
        images.check(formula, 0, 0);
        String function = Glsl.print(
                formula, NAME, "vec2 center, ", "", name -> name == Passes.Center.X ? "center.x" : "center.y");
        Program program = programs.use(new Program.Source(
                "#define RESULTS " + formula.results().size() + "\n", function, List.of("cover.vert", "filter.frag")));
        glUniform3f(program.uniform("placement"), left, top, down);
        images.bind(formula, formula.bind(new Formula.Bindings()), program, NAME, 1, 0);
    }

    void delete() {
        programs.delete();
    }
}
