package dev.mirante.cli.viewer;

import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.Window;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.math.BigDecimal;
import java.util.List;

/**
 * Lines at round coordinates on the floor under the models. They are a scene of their own, so that they change neither
 * the models' near and far planes nor their light, and no section cuts them. Since all of the models is on one side of
 * the floor, drawing the farther of the two first hides what should be hidden.
 */
final class Grid {
    private static final int CELLS_BETWEEN_STRONG_LINES = 10;
    private static final Color WEAK = Color.gray(0.45).withAlpha(0.45);
    private static final Color STRONG = Color.gray(0.45);

    private final Scene scene = new Scene();
    private final Vec3 up;
    private final double level;
    private final int exponent;
    private final Framing framing;

    Grid(Exhibit exhibit) {
        up = exhibit.up();
        Box bounds = exhibit.framing().bounds();
        level = Footing.levelsOf(exhibit).getMin();
        // From 6 to 60 cells on each side of the middle.
        double reach = 1.5 * exhibit.framing().radius();
        exponent = (int) Math.floor(Math.log10(reach / 6));
        int cells = (int) Math.ceil(reach / spacing());
        List<Vec3> flat =
                Compass.AXES.stream().filter(axis -> axis.dot(up) == 0).toList();
        Vec3 middle = up.times(level);
        for (Vec3 axis : flat) {
            middle = middle.plus(axis.times(spacing() * Math.rint(axis.dot(bounds.center()) / spacing())));
        }
        addLines(middle, flat.get(0), flat.get(1), cells);
        addLines(middle, flat.get(1), flat.get(0), cells);
        framing = Framing.of(scene.bounds());
    }

    private void addLines(Vec3 middle, Vec3 along, Vec3 across, int cells) {
        Vec3 half = along.times(cells * spacing());
        Mesh line = Compass.lineTo(half.times(2));
        for (int i = -cells; i <= cells; i++) {
            Vec3 place = middle.plus(across.times(i * spacing())).minus(half);
            long count = Math.round(place.dot(across) / spacing());
            Color color = count == 0 ? Compass.colorOf(along) : count % CELLS_BETWEEN_STRONG_LINES == 0 ? STRONG : WEAK;
            Material ink = Material.unlit(color).withAlphaMode(Material.AlphaMode.BLEND);
            scene.add(Node.of(line, ink).setPosition(place.x(), place.y(), place.z()));
        }
    }

    private double spacing() {
        return Math.pow(10, exponent);
    }

    /** Returns the side of a cell, in the models' unit. */
    String describe() {
        return "grid of " + BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
    }

    /** Draws the models with this grid under them. */
    void draw(Window window, Scene models, View view, RenderOptions look) {
        RenderOptions lines = look.withStyle(Style.SHADED)
                .withSections(List.of())
                .withEffects(List.of())
                .withShadows(false)
                .withGround(false)
                .withLineWidth(window.pixelRatio());
        if (isSeenFromAbove(view)) {
            window.draw(scene, framing.fitDepth(view), lines);
            window.draw(models, view, asLayer(look));
        } else {
            window.draw(models, view, look);
            window.draw(scene, framing.fitDepth(view), asLayer(lines));
        }
    }

    /** The colours of edges and of fog follow the background's, and must stay as they were. */
    private static RenderOptions asLayer(RenderOptions look) {
        return look.withLineColor(look.lineColor())
                .withBackground(look.background().withAlpha(0));
    }

    private boolean isSeenFromAbove(View view) {
        return view.isParallel()
                ? view.rayThrough(view.viewport().center()).direction().dot(up) <= 0
                : view.pose().position().dot(up) >= level;
    }
}
