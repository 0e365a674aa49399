package dev.mirante.backend.svg;

import dev.mirante.camera.View;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.DrawingBackend;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.edges.Tangents;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Sectioner;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds a scene's lines, works out which parts of them each triangle hides, and joins what is left. */
final class SvgBackend implements DrawingBackend {
    private static final int MOST_NAMES_IN_TITLE = 4;

    private final Stages stages;
    private final Workers workers;

    SvgBackend(Stages stages) {
        this.stages = stages;
        workers = stages.workers();
    }

    @Override
    public Drawing draw(Scene scene, View view, RenderOptions options) {
        if (view.projection() instanceof CurvedProjection lens) {
            throw new IllegalArgumentException("the backend 'svg' cannot draw through the curved lens '" + lens.label()
                    + "': choose a planar projection, or a picture of pixels");
        }
        PictureSpace space = new PictureSpace(PlanarView.of(view), stages);
        Scene cut = new Sectioner().cut(scene, options.sections());
        List<Surface> surfaces = Surface.allOf(cut, space.view(), options);

        List<Stretch> lines = SceneLines.of(cut, surfaces, space);
        Pens pens = new Pens(options, space, lines);
        lines.addAll(Hatching.of(cut, space, options));
        BitSet thin = Tangents.nodesOf(cut);
        lines = withVisibility(lines, surfaces, space, options, thin);
        lines = Overlaps.remove(lines, thin, space.resolution(), workers);

        Viewport viewport = view.viewport();
        return Drawing.of(viewport.x() + viewport.width(), viewport.y() + viewport.height(), Drawing.Unit.PIXEL)
                .withTitle(titleOf(scene))
                .withBackground(options.background())
                .withLines(pens.draw(lines));
    }

    /** Adds the lines in which faces pierce each other, and divides all lines into visible and hidden parts. */
    private List<Stretch> withVisibility(
            List<Stretch> lines, List<Surface> surfaces, PictureSpace space, RenderOptions options, BitSet thin) {
        boolean wireframe = options.style() == Style.WIREFRAME;
        HiddenLines mode = options.hiddenLines();
        if (wireframe && mode == HiddenLines.SHOW) {
            return lines;
        }
        Triangles triangles = Triangles.of(surfaces, space);
        Crowds index = mode == HiddenLines.REMOVE ? withoutBuried(triangles, space) : new Crowds(triangles, space);
        Supplier<BiConsumer<Stretch, Consumer<Stretch>>> judges = () -> {
            Occlusion occlusion = new Occlusion(triangles, index, space);
            return mode == HiddenLines.SHOW
                    ? (line, parts) -> parts.accept(line)
                    : (line, parts) -> occlusion.divide(line, parts, hidden -> {
                        if (mode != HiddenLines.REMOVE && line.layer() != Layer.SECTION && !thin.get(line.nodeId())) {
                            parts.accept(hidden.in(Layer.HIDDEN));
                        }
                    });
        };
        List<Stretch> judged = new ArrayList<>(workers.flatMap(lines, judges));
        if (!wireframe) {
            judged.addAll(Piercings.find(triangles, index, space, workers, judges));
        }
        return judged;
    }

    private Crowds withoutBuried(Triangles triangles, PictureSpace space) {
        Crowds all = new Crowds(triangles, space);
        if (!Piercings.abound(triangles, all, space)) {
            return all;
        }
        triangles.remove(Buried.find(triangles, all, space, workers));
        return new Crowds(triangles, space);
    }

    private static String titleOf(Scene scene) {
        return scene.roots().stream()
                .map(Node::name)
                .filter(name -> !name.isBlank())
                .limit(MOST_NAMES_IN_TITLE)
                .collect(Collectors.joining(", "));
    }
}
