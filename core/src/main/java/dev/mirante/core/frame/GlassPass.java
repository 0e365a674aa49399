package dev.mirante.core.frame;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.light.Behind;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.projection.Viewport;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;

/** Draws what lies behind a view's glass, and blurs it for every roughness. */
final class GlassPass {
    private GlassPass() {}

    static boolean isNeeded(Scene scene) {
        Deque<List<Node>> waiting = new ArrayDeque<>();
        for (List<Node> nodes = scene.roots(); nodes != null; nodes = waiting.poll()) {
            for (int i = 0; i < nodes.size(); i++) {
                Node node = nodes.get(i);
                if (node.isVisible() && hasGlass(node.parts())) {
                    return true;
                } else if (node.isVisible() && !node.children().isEmpty()) {
                    waiting.push(node.children());
                }
            }
        }
        return false;
    }

    private static boolean hasGlass(List<Part> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (!DrawList.Purpose.BEHIND_GLASS.takes(parts.get(i))) {
                return true;
            }
        }
        return false;
    }

    static Behind draw(SurfaceJob job, double sceneSize, Passes passes, Scratch scratch) {
        scratch.releaseAll(GlassPass.class);
        Viewport size = job.view().viewport();
        Buffers picture = scratch.buffers(size, EnumSet.of(Buffers.Kind.COLOR, Buffers.Kind.DEPTH), GlassPass.class);
        passes.draw(
                job.withOptions(job.options().withStyle(Style.SHADED)).withPurpose(DrawList.Purpose.BEHIND_GLASS),
                picture);
        int last = Behind.lastLevel(size.width(), size.height());
        Image levels = scratch.image(size.width() + size.width() / 2 + 1, size.height() + 2 * last, 4, GlassPass.class);
        Image level = picture.get(Buffers.Kind.COLOR);
        for (int k = 0; k <= last; k++) {
            Viewport place = Behind.placeOf(k, size.width(), size.height());
            level = k == 0 ? level : halved(level, place, scratch);
            passes.compute(Scratch.formulaOf(level::nearest), levels, place);
        }
        Image nearness = nearnessOf(picture.get(Buffers.Kind.DEPTH), sceneSize, scratch);
        return new Behind(job.planar(), levels, nearness, sceneSize, size.width(), size.height());
    }

    /** Four blended taps weigh four pixels each way as 1, 3, 3 and 1. */
    private static Image halved(Image from, Viewport size, Scratch scratch) {
        return scratch.compute(size.width(), size.height(), GlassPass.class, (x, y) -> {
            Loop taps = Loop.of(4);
            Scalar column = x.times(2).plus(taps.each(i -> i % 2 == 0 ? -0.75 : 0.75));
            Scalar row = y.times(2).plus(taps.each(i -> i < 2 ? -0.75 : 0.75));
            return taps.sum(Rgba.of(from.blended(column, row)).times(Scalar.of(0.25)))
                    .toList();
        });
    }

    /** The taps reach well beyond each block, so that the blur changes smoothly from one thing to the next. */
    private static Image nearnessOf(Image depths, double unit, Scratch scratch) {
        int side = Behind.BLOCK;
        return scratch.compute(depths.width() / side + 1, depths.height() / side + 1, GlassPass.class, (x, y) -> {
            Loop taps = Loop.of(64);
            Scalar column = x.plus(taps.each(i -> (i % 8 - 3.5) / 2)).times(side);
            Scalar row = y.plus(taps.each(i -> ((i >> 3) - 3.5) / 2)).times(side);
            Scalar nearness = Scalar.ONE.over(
                    depths.nearest(column, row).get(0).max(0).over(unit).plus(1));
            // A mean in which each counts by its own nearness, so that empty pixels count for nothing.
            return List.of(taps.sum(nearness.squared()).over(taps.sum(nearness).plus(1e-9)));
        });
    }
}
