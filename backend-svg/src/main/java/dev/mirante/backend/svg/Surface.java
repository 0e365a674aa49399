package dev.mirante.backend.svg;

import dev.mirante.core.edges.Outline;
import dev.mirante.core.edges.SurfaceList;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Sectioner;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One node's triangles before the eye: which of its faces are kept, and which of its edges are drawn. */
final class Surface {
    /** Triangles in a place, which are equal to others by their content. */
    private record Placed(Topology topology, Mat4 eyeFromSurface) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Placed that
                    && eyeFromSurface.equals(that.eyeFromSurface)
                    && topology.hasFacesOf(that.topology);
        }

        @Override
        public int hashCode() {
            int last = topology.vertexCount() - 1;
            return Objects.hash(eyeFromSurface, topology.faceCount(), topology.position(0), topology.position(last));
        }
    }

    private final Topology topology;
    private final Affine eyeFromSurface;
    private final int nodeId;
    private final Vec4 viewer;

    /** 1 to leave out the faces that run counter-clockwise for the viewer, -1 for the others, and 0 for none. */
    private final int culledSign;

    private final int[] edges;

    /** The number of the first triangle that belongs to a cap. Those come last. */
    private int firstOfCaps = Integer.MAX_VALUE;

    Surface(Topology topology, Affine eyeFromSurface, int nodeId, PlanarView view, RenderOptions options) {
        Cancellation.check();
        this.topology = topology;
        this.eyeFromSurface = eyeFromSurface;
        this.nodeId = nodeId;
        viewer = view.viewer();
        // Culling by material is only a saving, so it takes nothing from a drawing.
        int unmirrored = switch (options.cull()) {
            case FRONT -> 1;
            case BACK -> -1;
            case AUTO, NONE -> 0;
        };
        culledSign = eyeFromSurface.determinant() < 0 ? -unmirrored : unmirrored;
        int[] all = options.style() == Style.WIREFRAME ? topology.polygonEdges() : outline(options);
        edges = culledSign == 0
                ? all
                : Arrays.stream(all).filter(this::keepsEdge).toArray();
    }

    /** Of nodes that have the same triangles in the same place, only the first could be seen. */
    static List<Surface> allOf(Scene scene, PlanarView view, RenderOptions options) {
        SurfaceList list = new SurfaceList();
        list.collect(scene, view.eyeFromWorld());
        Set<Placed> seen = new HashSet<>();
        List<Node> nodes = options.sections().isEmpty() ? List.of() : scene.nodes();
        return IntStream.range(0, list.size())
                .filter(i -> seen.add(
                        new Placed(list.topology(i), list.eyeFromSurface(i).toMat4())))
                .mapToObj(i -> new Surface(list.topology(i), list.eyeFromSurface(i), list.nodeId(i), view, options))
                .map(surface -> nodes.isEmpty()
                        ? surface
                        : surface.withCapsAmong(nodes.get(surface.nodeId).parts()))
                .toList();
    }

    private Surface withCapsAmong(List<Part> parts) {
        firstOfCaps = parts.stream()
                .filter(part -> !Sectioner.isCap(part) && part.mesh().primitive() == Mesh.Primitive.TRIANGLES)
                .mapToInt(part -> part.mesh().primitiveCount())
                .sum();
        return this;
    }

    boolean isCap(int face) {
        return topology.sourceOf(face) >= firstOfCaps;
    }

    private int[] outline(RenderOptions options) {
        Outline outline = topology.outline(options.creaseAngle(), eyeFromSurface);
        int[] features = outline.features();
        int[] found = new int[outline.mostSilhouettes() + features.length];
        int silhouettes = outline.silhouettes(eyeFromSurface, viewer, found);
        System.arraycopy(features, 0, found, silhouettes, features.length);
        return Arrays.copyOf(found, silhouettes + features.length);
    }

    private boolean keepsEdge(int edge) {
        return IntStream.range(0, topology.faceCount(edge)).anyMatch(which -> keepsFace(topology.face(edge, which)));
    }

    boolean keepsFace(int face) {
        if (culledSign == 0) {
            return true;
        }
        int[] corners = topology.corners();
        Vec3 a = inEye(corners[3 * face]);
        Vec3 normal = inEye(corners[3 * face + 1])
                .minus(a)
                .cross(inEye(corners[3 * face + 2]).minus(a));
        return culledSign * normal.dot(viewer.xyz().minus(a.times(viewer.w()))) <= 0;
    }

    Topology topology() {
        return topology;
    }

    int nodeId() {
        return nodeId;
    }

    Vec3 inEye(int vertex) {
        return SceneLines.apply(eyeFromSurface, topology.position(vertex));
    }

    /** Returns the point of eye space from which the positions count. */
    Vec3 origin() {
        return SceneLines.apply(eyeFromSurface, Vec3.ZERO);
    }

    /** Returns the edges to draw. */
    int[] edges() {
        return edges;
    }

    /** Returns the corners of faces at which the sides that are drawn begin. */
    BitSet drawnSides() {
        BitSet sides = new BitSet();
        for (int edge : edges) {
            for (int which = 0; which < topology.faceCount(edge); which++) {
                sides.set(topology.side(edge, which));
            }
        }
        return sides;
    }
}
