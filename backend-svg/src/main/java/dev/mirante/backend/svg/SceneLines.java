package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/** Gathers what a style draws of a scene's edges, and the scene's own lines and points, clipped and projected. */
final class SceneLines {
    private final PictureSpace space;
    private final List<Stretch> lines = new ArrayList<>();

    private SceneLines(PictureSpace space) {
        this.space = space;
    }

    static List<Stretch> of(Scene scene, List<Surface> surfaces, PictureSpace space) {
        SceneLines found = new SceneLines(space);
        for (Surface surface : surfaces) {
            Topology topology = surface.topology();
            for (int edge : surface.edges()) {
                found.addLine(surface.inEye(topology.from(edge)), surface.inEye(topology.to(edge)), surface.nodeId());
            }
        }
        new SceneWalker().walk(scene, space.view().eyeFromWorld(), found::addOwn);
        return found.lines;
    }

    static Vec3 apply(Affine m, Vec3 p) {
        return new Vec3(
                m.apply(0, p.x(), p.y(), p.z()), m.apply(1, p.x(), p.y(), p.z()), m.apply(2, p.x(), p.y(), p.z()));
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
        Cancellation.check();
        List<Vec3> ends = space.projectLine(start, end);
        if (!ends.isEmpty()) {
            Stretch line = new Stretch(ends.get(0), ends.get(1), Layer.VISIBLE, nodeId);
            // An edge that is seen end-on leaves no mark.
            if (line.length() > space.epsilon()) {
                lines.add(line);
            }
        }
    }

    private void addDot(Vec3 point, int nodeId) {
        Cancellation.check();
        List<Vec3> ends = space.projectLine(point, point);
        if (!ends.isEmpty()) {
            lines.add(new Stretch(ends.get(0), ends.get(0), Layer.VISIBLE, nodeId));
        }
    }
}
