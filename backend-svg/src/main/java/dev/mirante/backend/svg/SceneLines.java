package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.edges.Outline;
import dev.mirante.core.edges.SurfaceList;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.pipeline.Affine;
import dev.mirante.core.pipeline.SceneWalker;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers what a style draws of a scene's edges, and the scene's own lines and points, clipped and projected. */
final class SceneLines {
    private final PictureSpace screen;
    private final List<Stretch> lines = new ArrayList<>();

    private SceneLines(PictureSpace screen) {
        this.screen = screen;
    }

    static List<Stretch> of(Scene scene, SurfaceList surfaces, PictureSpace screen, RenderOptions options) {
        SceneLines found = new SceneLines(screen);
        for (int i = 0; i < surfaces.size(); i++) {
            Topology topology = surfaces.topology(i);
            Affine eyeFromSurface = surfaces.eyeFromSurface(i);
            for (int edge : found.edges(topology, eyeFromSurface, options)) {
                found.addLine(
                        apply(eyeFromSurface, topology.position(topology.from(edge))),
                        apply(eyeFromSurface, topology.position(topology.to(edge))),
                        surfaces.nodeId(i));
            }
        }
        new SceneWalker().walk(scene, screen.view().eyeFromWorld(), found::addOwn);
        return found.lines;
    }

    static Vec3 apply(Affine m, Vec3 p) {
        return new Vec3(
                m.apply(0, p.x(), p.y(), p.z()), m.apply(1, p.x(), p.y(), p.z()), m.apply(2, p.x(), p.y(), p.z()));
    }

    private int[] edges(Topology topology, Affine eyeFromSurface, RenderOptions options) {
        if (options.style() == Style.WIREFRAME) {
            return topology.polygonEdges();
        }
        Outline outline = topology.outline(options.creaseAngle(), eyeFromSurface);
        int[] features = outline.features();
        int[] edges = new int[outline.mostSilhouettes() + features.length];
        int silhouettes = outline.silhouettes(eyeFromSurface, screen.view().viewer(), edges);
        System.arraycopy(features, 0, edges, silhouettes, features.length);
        return Arrays.copyOf(edges, silhouettes + features.length);
    }

    private void addOwn(int nodeId, Part part, Affine eyeFromObject) {
        Mesh mesh = part.mesh();
        if (mesh.primitive() == Mesh.Primitive.TRIANGLES) {
            return;
        }
        IntBuffer indices = mesh.indices();
        while (indices.hasRemaining()) {
            Vec3 start = apply(eyeFromObject, mesh.position(indices.get()));
            if (mesh.primitive() == Mesh.Primitive.LINES) {
                addLine(start, apply(eyeFromObject, mesh.position(indices.get())), nodeId);
            } else {
                addDot(start, nodeId);
            }
        }
    }

    private void addLine(Vec3 start, Vec3 end, int nodeId) {
        List<Vec3> ends = screen.projectLine(start, end);
        if (!ends.isEmpty()) {
            Stretch line = new Stretch(ends.get(0), ends.get(1), Layer.VISIBLE, nodeId);
            // An edge that is seen end-on leaves no mark.
            if (line.length() > screen.epsilon()) {
                lines.add(line);
            }
        }
    }

    private void addDot(Vec3 point, int nodeId) {
        List<Vec3> ends = screen.projectLine(point, point);
        if (!ends.isEmpty()) {
            lines.add(new Stretch(ends.get(0), ends.get(0), Layer.VISIBLE, nodeId));
        }
    }
}
