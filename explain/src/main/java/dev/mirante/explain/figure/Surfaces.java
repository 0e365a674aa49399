package dev.mirante.explain.figure;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.clipping.ClipVertex;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.explain.internal.Facets;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a model's faces after any projective map, with the engine's own hidden lines. The faces are clipped, mapped and
 * divided here, and the engine sees the outcome from the front. It draws them as a wireframe whose edges were chosen in
 * the world, since a step that squashes the model would flatten its creases.
 */
final class Surfaces {
    private static final int PIXELS_PER_MILLIMETER = 10;
    private static final double DEPTH = 50;

    /** How far past the panel's borders faces are kept, so that the cuts there are out of sight. */
    private static final double OVERHANG = 5;

    private static final Vec2 CORNER =
            new Vec2(Canvas.AREA.min().x(), Canvas.AREA.min().y());
    private static final View FRONT = View.of(
            Pose.IDENTITY,
            new Ortho(
                    ViewWindow.of(
                            CORNER.x(),
                            Canvas.AREA.max().x(),
                            -Canvas.AREA.max().y(),
                            -CORNER.y()),
                    -DEPTH,
                    DEPTH),
            Viewport.of((int) (Canvas.AREA.size().x() * PIXELS_PER_MILLIMETER), (int)
                    (Canvas.AREA.size().y() * PIXELS_PER_MILLIMETER)));

    private final Facets model;
    private final Mirante engine;

    Surfaces(Facets model, Mirante engine) {
        this.model = model;
        this.engine = engine;
    }

    /** Returns the planes that keep the points whose images some planes keep. */
    static List<Vec4> pulledBack(List<Vec4> planes, Mat4 map) {
        return planes.stream().map(map.transposed()::times).toList();
    }

    /** Draws what some planes of the world keep. The page's z must grow towards the reader. */
    List<Polyline> draw(Mat4 pageFromWorld, List<Vec4> keeping, boolean withHidden) {
        List<Vec4> planes = new ArrayList<>(keeping);
        planes.addAll(pulledBack(
                Canvas.BORDERS.stream().map(new Vec4(0, 0, 0, OVERHANG)::plus).toList(), pageFromWorld));
        List<Vec3> corners = new ArrayList<>();
        BitSet unseen = new BitSet();
        for (List<Integer> triangle : model.triangles()) {
            Cancellation.check();
            addFan(triangle, clip(triangle, planes), pageFromWorld, corners, unseen);
        }
        if (corners.isEmpty()) {
            return List.of();
        }
        RenderOptions look = RenderOptions.DEFAULT
                .withStyle(Style.WIREFRAME)
                .withCull(Cull.NONE)
                .withHiddenLines(withHidden ? HiddenLines.DASH : HiddenLines.REMOVE);
        Scene scene = Scene.of(Node.of(mesh(corners, unseen), Material.unlit(Color.WHITE)));
        return engine.draw(scene, FRONT, look).lines().stream()
                .map(line -> line.mapped(pixel -> CORNER.plus(pixel.times(1.0 / PIXELS_PER_MILLIMETER))))
                .toList();
    }

    /** Each corner carries its barycentric weights, which tell on which of the triangle's sides it lies. */
    private List<ClipVertex> clip(List<Integer> triangle, List<Vec4> planes) {
        List<ClipVertex> corners = IntStream.range(0, 3)
                .mapToObj(k -> ClipVertex.of(
                        model.vertices().get(triangle.get(k)).asPoint(),
                        k == 0 ? 1 : 0,
                        k == 1 ? 1 : 0,
                        k == 2 ? 1 : 0))
                .toList();
        return new SutherlandHodgman().clip(corners, planes);
    }

    private void addFan(
            List<Integer> triangle, List<ClipVertex> polygon, Mat4 pageFromWorld, List<Vec3> corners, BitSet unseen) {
        List<Vec4> images = polygon.stream()
                .map(corner -> pageFromWorld.times(corner.position()))
                .toList();
        if (!images.stream()
                .allMatch(image -> image.w() > 0 && image.dividedByW().isFinite())) {
            return;
        }
        for (int i = 2; i < polygon.size(); i++) {
            int[] fan = {0, i - 1, i};
            for (int k = 0; k < 3; k++) {
                int to = fan[(k + 1) % 3];
                boolean isSide = (fan[k] + 1) % polygon.size() == to;
                unseen.set(corners.size(), !isSide || !isDrawn(triangle, polygon.get(fan[k]), polygon.get(to)));
                corners.add(images.get(fan[k]).dividedByW());
            }
        }
    }

    /** A side is drawn if it is part of one of the model's edges, or was made by a cut. */
    private boolean isDrawn(List<Integer> triangle, ClipVertex from, ClipVertex to) {
        for (int k = 0; k < 3; k++) {
            if (from.attribute(k) == 0 && to.attribute(k) == 0) {
                return model.edges().contains(Facets.Edge.of(triangle.get((k + 1) % 3), triangle.get((k + 2) % 3)));
            }
        }
        return true;
    }

    /** Depth is stretched to about the page's size, since a distant far plane leaves it too few digits for floats. */
    private static Mesh mesh(List<Vec3> corners, BitSet unseen) {
        Box box = Box.around(corners.toArray(Vec3[]::new));
        boolean flat = box.size().z() <= 1e-12 * Math.abs(box.center().z());
        float[] positions = new float[3 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            Vec3 corner = corners.get(i);
            positions[3 * i] = (float) corner.x();
            positions[3 * i + 1] = (float) -corner.y();
            positions[3 * i + 2] = flat
                    ? 0
                    : (float) ((corner.z() - box.center().z()) / box.size().z() * DEPTH);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .wrap(Mesh.Attribute.POSITION, positions)
                .diagonals(unseen)
                .build();
    }
}
