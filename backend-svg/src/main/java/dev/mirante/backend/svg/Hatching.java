package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.section.Sectioner;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Rules the caps of sections with lines at 45° on the page. One cap and the next slope opposite ways. */
final class Hatching {
    private static final double SPACING_IN_LINE_WIDTHS = 6;

    /** Keeps the lines off the corners and diagonals of a part that is centred on a page of whole pixels. */
    private static final double PHASE = 0.382;

    private final PictureSpace space;
    private final RenderOptions options;
    private final double step;
    private final List<Stretch> lines = new ArrayList<>();
    private int slope = -1;

    private Hatching(PictureSpace space, RenderOptions options) {
        this.options = options;
        this.space = space;
        step = SPACING_IN_LINE_WIDTHS * options.lineWidth() * Math.sqrt(2);
    }

    static List<Stretch> of(Scene cut, PictureSpace space, RenderOptions options) {
        Hatching hatching = new Hatching(space, options);
        new SceneWalker().walk(cut, space.view().eyeFromWorld(), hatching::rule);
        return hatching.lines;
    }

    private void rule(int nodeId, Part part, Affine eyeFromObject) {
        if (!Sectioner.isCap(part)) {
            return;
        }
        slope = -slope;
        Affine eyeFromMesh = new Affine();
        eyeFromMesh.setTranslated(eyeFromObject, part.mesh().origin());
        Surface surface = new Surface(Topology.of(List.of(part.mesh())), eyeFromMesh, nodeId, space.view(), options);
        Triangles cap = Triangles.of(List.of(surface), space);
        for (int triangle = 0; triangle < cap.count(); triangle++) {
            rule(cap, triangle);
        }
    }

    /** Lines lie where this is a whole number. */
    private double level(Vec3 p) {
        return (p.x() + slope * p.y()) / step + PHASE;
    }

    private void rule(Triangles cap, int triangle) {
        Cancellation.check();
        Vec3[] p = new Vec3[3];
        Arrays.setAll(p, corner -> cap.position(cap.vertex(triangle, corner)));
        Arrays.sort(p, Comparator.comparingDouble(this::level));
        for (long line = (long) Math.ceil(level(p[0])); line < level(p[2]); line++) {
            Vec3 end = line < level(p[1]) ? crossing(p[0], p[1], line) : crossing(p[1], p[2], line);
            List<Vec3> ends = space.trim(crossing(p[0], p[2], line), end);
            if (!ends.isEmpty()) {
                Stretch piece = new Stretch(ends.get(0), ends.get(1), Layer.SECTION, cap.nodeId(triangle));
                if (piece.length() > space.epsilon()) {
                    lines.add(piece);
                }
            }
        }
    }

    private Vec3 crossing(Vec3 low, Vec3 high, long line) {
        return low.lerp(high, ((double) line - level(low)) / (level(high) - level(low)));
    }
}
