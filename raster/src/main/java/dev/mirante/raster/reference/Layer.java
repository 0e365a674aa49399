package dev.mirante.raster.reference;

import static dev.mirante.raster.reference.Projector.PIXEL;

import dev.mirante.core.render.Stages;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Cancellation;
import dev.mirante.raster.reference.Projector.Corner;
import dev.mirante.raster.reference.Projector.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The scene as one sample of every pixel sees it, drawn with edge functions (Pineda, 1988) and a depth buffer. */
final class Layer {
    /** A fragment that shows, and its colours. The margin is how much farther than another it must be to lie behind it. */
    record Sighting(Fragment fragment, ReferenceShader.Shade shade, float nearness, double margin) {}

    /** For each pixel, what shows there from far to near: at most one opaque fragment, and then blended ones. */
    final List<List<Sighting>> pixels;

    /** For each pixel, the fragment that its depth, id and normal are of. */
    final @Nullable Fragment[] fronts;

    private final float[] nearest;
    private final SurfaceJob job;
    private final int width;
    private final int height;
    private final int sampleX;
    private final int sampleY;
    private final boolean painting;
    private final ReferenceShader shader;

    /** Creates the layer for a place on the grid within each pixel. */
    Layer(SurfaceJob job, int sampleX, int sampleY, ReferenceShader shader) {
        this.job = job;
        this.sampleX = sampleX;
        this.sampleY = sampleY;
        this.shader = shader;
        width = job.view().viewport().width();
        height = job.view().viewport().height();
        painting = job.options().visibility() == Visibility.PAINTER;
        pixels = new ArrayList<>(Collections.nCopies(width * height, List.of()));
        fronts = new Fragment[pixels.size()];
        nearest = new float[pixels.size()];
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
    }

    /** Draws the solid items in the order of the scene, and then the sorted faces from far to near. */
    Layer draw(DrawList items, FaceOrder order, Stages stages) {
        List<Projector> projectors = IntStream.range(0, items.size())
                .mapToObj(i -> new Projector(items.get(i), job.planar(), job.options(), stages))
                .toList();
        for (Projector projector : projectors) {
            for (int face = 0;
                    !projector.item.isSorted() && face < projector.item.mesh().primitiveCount();
                    face++) {
                drawFace(projector, face);
            }
        }
        for (int n = 0; n < order.size(); n++) {
            drawFace(projectors.get(order.item(n)), order.face(n));
        }
        return this;
    }

    private void drawFace(Projector projector, int face) {
        for (Piece piece : projector.piecesOf(face)) {
            Cancellation.check();
            fill(piece, projector, face);
        }
    }

    private void fill(Piece t, Projector projector, int face) {
        long left = Math.max(0, Math.min(t.a().x(), Math.min(t.b().x(), t.c().x())) / PIXEL);
        long top = Math.max(0, Math.min(t.a().y(), Math.min(t.b().y(), t.c().y())) / PIXEL);
        long right = Math.min(width - 1, Math.max(t.a().x(), Math.max(t.b().x(), t.c().x())) / PIXEL);
        long bottom = Math.min(height - 1, Math.max(t.a().y(), Math.max(t.b().y(), t.c().y())) / PIXEL);
        for (long row = top; row <= bottom; row++) {
            for (long column = left; column <= right; column++) {
                long x = column * PIXEL + sampleX;
                long y = row * PIXEL + sampleY;
                int at = (int) (row * width + column);
                if (!covers(t.a(), t.b(), x, y) || !covers(t.b(), t.c(), x, y) || !covers(t.c(), t.a(), x, y)) {
                    continue;
                }
                double nearness = nearnessOf(t, x, y);
                if ((float) nearness > nearest[at]) {
                    double slope = Math.abs(nearnessOf(t, x + PIXEL, y) - nearness)
                            + Math.abs(nearnessOf(t, x, y + PIXEL) - nearness);
                    Fragment fragment = new Fragment(projector, face, (double) x, (double) y);
                    write(
                            at,
                            new Sighting(
                                    fragment,
                                    shader.shade(fragment),
                                    (float) nearness,
                                    slope / 64 + 1e-6 * Math.abs(nearness)));
                }
            }
        }
    }

    private static long edge(Corner from, Corner to, long x, long y) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    /** A place on a side belongs to the triangle only if that is a top or a left side, so two never share it. */
    private static boolean covers(Corner from, Corner to, long x, long y) {
        boolean topOrLeft = to.y() < from.y() || (to.y() == from.y() && to.x() > from.x());
        return edge(from, to, x, y) >= (topOrLeft ? 0 : 1);
    }

    private static double nearnessOf(Piece t, long x, long y) {
        double first = t.a().nearness();
        double rise = edge(t.c(), t.a(), x, y) * (t.b().nearness() - first)
                + edge(t.a(), t.b(), x, y) * (t.c().nearness() - first);
        return first + rise / t.area();
    }

    private void write(int at, Sighting sighting) {
        DrawItem item = sighting.fragment().item();
        double alpha = sighting.shade().alpha();
        boolean blended = item.alphaMode() == Material.AlphaMode.BLEND;
        if (blended ? !(alpha > 0) : item.alphaMode() == Material.AlphaMode.MASK && alpha < item.alphaCutoff()) {
            return;
        }
        List<Sighting> shown = new ArrayList<>(blended ? pixels.get(at) : List.of());
        int place = shown.size();
        while (!painting
                && place > 0
                && sighting.nearness() + sighting.margin()
                        < shown.get(place - 1).nearness()) {
            place--;
        }
        shown.add(place, sighting);
        pixels.set(at, shown);
        if (!blended && !painting) {
            nearest[at] = sighting.nearness();
        }
        Fragment front = fronts[at];
        if (painting || !blended || front == null || (float) sighting.fragment().depth() < (float) front.depth()) {
            fronts[at] = sighting.fragment();
        }
    }
}
