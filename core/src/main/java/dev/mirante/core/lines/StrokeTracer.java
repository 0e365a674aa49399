package dev.mirante.core.lines;

import dev.mirante.core.edges.Outline;
import dev.mirante.core.edges.SurfaceList;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.spi.PlanarView;

/** Finds the strokes that a line style draws of a scene. One tracer serves frame after frame. */
public final class StrokeTracer {
    private final Strokes strokes = new Strokes();
    private final SurfaceList surfaces = new SurfaceList();
    private final SceneWalker walker = new SceneWalker();
    private final Affine eyeFromMesh = new Affine();
    private final EyePoint start = new EyePoint();
    private final EyePoint end = new EyePoint();
    private final EyePoint third = new EyePoint();
    private int[] silhouettes = new int[0];

    public StrokeTracer() {}

    /** Returns whether a style shows surfaces. In the others they only hide lines, and give depths and ids. */
    public static boolean showsSurfaces(Style style) {
        return style == Style.SHADED || style == Style.EDGES;
    }

    /** Returns the options by which surfaces are drawn under the lines: the cheapest, if they do not show. */
    public static RenderOptions forSurfaces(RenderOptions options) {
        return showsSurfaces(options.style())
                ? options
                : options.withShading(Shading.UNLIT).withSamples(1).withVisibility(Visibility.ZBUFFER);
    }

    /** Returns a frame's strokes, which are valid until the next call. */
    public Strokes trace(Scene scene, PlanarView view, RenderOptions options) {
        strokes.clear();
        if (options.style() == Style.SHADED) {
            return strokes;
        }
        StrokeProjector projector =
                new StrokeProjector(view, StrokeStyle.of(options), fade(scene, view, options), strokes);
        surfaces.collect(scene, view.eyeFromWorld());
        for (int i = 0; i < surfaces.size(); i++) {
            traceSurface(i, view, options, projector);
        }
        if (!showsSurfaces(options.style())) {
            walker.walk(scene, view.eyeFromWorld(), (node, part, eyeFromObject) -> {
                eyeFromMesh.setTranslated(eyeFromObject, part.mesh().origin());
                traceOwnLines(part.mesh(), projector);
            });
        }
        return strokes;
    }

    private Fade fade(Scene scene, PlanarView view, RenderOptions options) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        if (options.hasDepthCue()) {
            walker.walk(scene, view.eyeFromWorld(), (node, part, eyeFromObject) -> {
                eyeFromMesh.setTranslated(eyeFromObject, part.mesh().origin());
                widenToDepths(range, part.mesh());
            });
        }
        // What lies behind the eye would use up the strong end of the cue unseen.
        return new Fade(
                options,
                view.isParallel() ? range[0] : Math.max(range[0], -view.viewer().z()),
                range[1]);
    }

    private void widenToDepths(double[] range, Mesh mesh) {
        float[] p = MeshArrays.values(mesh, Mesh.Attribute.POSITION);
        for (int vertex : MeshArrays.indices(mesh)) {
            double depth = -eyeFromMesh.apply(2, p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]);
            range[0] = Math.min(range[0], depth);
            range[1] = Math.max(range[1], depth);
        }
    }

    private void traceSurface(int index, PlanarView view, RenderOptions options, StrokeProjector projector) {
        Topology topology = surfaces.topology(index);
        Affine eyeFromSurface = surfaces.eyeFromSurface(index);
        // Culling by material is only a saving, so it leaves the edges; culling that was asked for takes them.
        int culledSide = options.cull() == Cull.BACK ? -1 : options.cull() == Cull.FRONT ? 1 : 0;
        int culledSign = eyeFromSurface.determinant() < 0 ? -culledSide : culledSide;
        if (options.style() == Style.WIREFRAME) {
            for (int edge : topology.polygonEdges()) {
                traceEdge(index, edge, culledSign, projector);
            }
            return;
        }
        Outline outline = topology.outline(options.creaseAngle(), eyeFromSurface);
        for (int edge : outline.features()) {
            traceEdge(index, edge, culledSign, projector);
        }
        if (silhouettes.length < outline.mostSilhouettes()) {
            silhouettes = new int[outline.mostSilhouettes()];
        }
        int count = outline.silhouettes(eyeFromSurface, view.viewer(), silhouettes);
        for (int i = 0; i < count; i++) {
            traceEdge(index, silhouettes[i], culledSign, projector);
        }
    }

    /** An edge shows if the pixel centres on either side of it are no nearer, so its gentlest face sets its bias. */
    private void traceEdge(int surface, int edge, int culledSign, StrokeProjector projector) {
        Topology topology = surfaces.topology(surface);
        Affine eyeFromSurface = surfaces.eyeFromSurface(surface);
        start.set(eyeFromSurface, topology.positions(), topology.from(edge));
        end.set(eyeFromSurface, topology.positions(), topology.to(edge));
        if (!projector.clip(start, end)) {
            return;
        }
        double gentlest = Double.POSITIVE_INFINITY;
        boolean kept = false;
        for (int which = 0; which < topology.faceCount(edge); which++) {
            third.set(eyeFromSurface, topology.positions(), topology.opposite(edge, which));
            double slope = projector.slope(start, end, third) * (topology.runsForward(edge, which) ? 1 : -1);
            kept |= !(slope * culledSign > 0);
            gentlest = Math.min(gentlest, Math.abs(slope));
        }
        if (kept) {
            projector.addSegment(start, end, gentlest);
        }
    }

    private void traceOwnLines(Mesh mesh, StrokeProjector projector) {
        float[] positions = MeshArrays.values(mesh, Mesh.Attribute.POSITION);
        int[] indices = MeshArrays.indices(mesh);
        if (mesh.primitive() == Mesh.Primitive.POINTS) {
            for (int vertex : indices) {
                start.set(eyeFromMesh, positions, vertex);
                projector.addPoint(start);
            }
        } else if (mesh.primitive() == Mesh.Primitive.LINES) {
            for (int i = 0; i < indices.length; i += 2) {
                start.set(eyeFromMesh, positions, indices[i]);
                end.set(eyeFromMesh, positions, indices[i + 1]);
                if (projector.clip(start, end)) {
                    double slope = Math.min(projector.slopeOfUnknownFace(start), projector.slopeOfUnknownFace(end));
                    projector.addSegment(start, end, slope);
                }
            }
        }
    }
}
