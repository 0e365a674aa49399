package dev.mirante.explain.figure;

import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.explain.Explanation;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws an explanation. Each panel is 90 mm square, so that two fill the width of a page, and no two of its labels
 * overlap.
 *
 * <pre>{@code
 * List<Panel> panels = Figures.of(explanation, engine);
 * engine.save(Figures.sheet(panels), Path.of("pipeline.pdf"));
 * }</pre>
 */
public final class Figures {
    private static final int COLUMNS = 3;

    private Figures() {}

    /**
     * Returns the panels: the world, each step of the pipeline with side and top views of a shear, the picture, and
     * then each step of each clip.
     *
     * @param engine removes the model's hidden lines, and so needs a backend for drawings if there is a model
     */
    public static List<Panel> of(Explanation explanation, Mirante engine) {
        List<Panel> panels = new ArrayList<>(new PipelinePanels(explanation, engine).draw());
        for (int i = 0; i < explanation.lines().size(); i++) {
            panels.addAll(new ClipPanels(
                            explanation, "Line", i + 1, explanation.lines().get(i))
                    .draw());
        }
        for (int i = 0; i < explanation.polygons().size(); i++) {
            panels.addAll(new ClipPanels(
                            explanation,
                            "Polygon",
                            i + 1,
                            explanation.polygons().get(i))
                    .draw());
        }
        return List.copyOf(panels);
    }

    /**
     * Returns one page with some panels in rows of three. Each series starts a row.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Drawing sheet(List<Panel> panels) {
        if (panels.isEmpty()) {
            throw new IllegalArgumentException("a sheet needs at least one panel");
        }
        List<Polyline> lines = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        int row = 0;
        int column = 0;
        int columns = 1;
        for (int i = 0; i < panels.size(); i++) {
            if (column == COLUMNS
                    || (i > 0
                            && !panels.get(i).series().equals(panels.get(i - 1).series()))) {
                row++;
                column = 0;
            }
            Vec2 corner = new Vec2(column++, row).times(Canvas.SIDE);
            columns = Math.max(columns, column);
            panels.get(i).drawing().lines().forEach(line -> lines.add(line.mapped(corner::plus)));
            panels.get(i).drawing().labels().forEach(label -> labels.add(moved(label, corner)));
        }
        return Drawing.of(columns * Canvas.SIDE, (row + 1) * Canvas.SIDE, Drawing.Unit.MILLIMETER)
                .withTitle("The viewing pipeline")
                .withBackground(Color.WHITE)
                .withLines(lines)
                .withLabels(labels);
    }

    private static Label moved(Label label, Vec2 offset) {
        return Label.of(label.layer(), label.text(), label.position().plus(offset), label.height())
                .withAnchor(label.anchor())
                .withRotation(label.rotation())
                .withColor(label.color());
    }
}
