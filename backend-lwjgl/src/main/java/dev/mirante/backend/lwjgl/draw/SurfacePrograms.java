package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.SurfaceShaders;
import dev.mirante.core.surface.Varying;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes ready the program, numbers and textures that draw an item. */
final class SurfacePrograms {
    /** Variants are forgotten when there are this many. Their programs are found again by their text. */
    private static final int MOST_VARIANTS = 1024;

    private record Linked(Program program, List<Varying> maps) {}

    private final SurfaceShaders shaders = new SurfaceShaders();
    private final Map<Variant, Linked> linked = new HashMap<>();
    private final Programs<Program.Source> programs = new Programs<>(Program::new);
    private final Materials materials = new Materials();
    private final Formula.Bindings ofPixels = new Formula.Bindings();
    private final Formula.Bindings ofCorners = new Formula.Bindings();
    private final Images images;

    SurfacePrograms(Images images) {
        this.images = images;
    }

    void use(SurfaceJob job, DrawItem item, Set<Mesh.Attribute> attributes, boolean centers) {
        SurfaceShader shader = shaders.of(job, item, attributes.contains(Mesh.Attribute.COLOR));
        Variant variant =
                new Variant(shader, item.mesh().primitive(), attributes, item.isMirrored(), item.alphaMode(), centers);
        Linked ready = linked.get(variant);
        if (ready == null) {
            ready = link(variant, job.lighting().lamps().size());
        }
        Program program = ready.program;
        program.use();
        materials.bind(
                item,
                ready.maps,
                shader.reads(Varying.Kind.TANGENT),
                job.shadesEachSample() && !centers && Baseline.hasSampleShading() ? 0.5 : 1,
                program);
        shader.bind(job, item.material(), ofPixels, ofCorners);
        int unit = images.bind(shader.formula(), ofPixels, program, Variant.PIXELS, 1, ready.maps.size());
        images.bind(shader.corners(), ofCorners, program, Variant.CORNERS, 2, unit);
    }

    private Linked link(Variant variant, int lamps) {
        List<Varying> maps = variant.maps();
        SurfaceShader shader = variant.shader();
        int layers = variant.alphaMode() == AlphaMode.BLEND ? 1 : 0;
        images.check(shader.formula(), maps.size() + shader.corners().images().size() + layers, lamps);
        images.check(shader.corners(), 0, lamps);
        Program program = programs.use(variant.source());
        glUniform1i(program.uniform("layers"), Images.units() - 1);
        if (!maps.isEmpty()) {
            glUniform1iv(
                    program.uniform("maps"), IntStream.range(0, maps.size()).toArray());
        }
        if (linked.size() == MOST_VARIANTS) {
            linked.clear();
        }
        Linked ready = new Linked(program, maps);
        linked.put(variant, ready);
        return ready;
    }

    void freeUnused() {
        materials.freeUnused();
    }

    void delete() {
        programs.delete();
        materials.delete();
    }
}
