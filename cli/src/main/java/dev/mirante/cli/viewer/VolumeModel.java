package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A view's volume as something to draw: its near and far ends, the projectors through its corners, and its window on
 * the view plane. It is traced with rays, so it serves oblique projections and curved lenses alike.
 */
final class VolumeModel {
    /** The straight pieces in each side of an outline, which bends under a curved lens. */
    private static final int PIECES = 12;

    private static final List<Vec2> CORNERS =
            List.of(new Vec2(-1, -1), new Vec2(1, -1), new Vec2(1, 1), new Vec2(-1, 1));
    private static final double PLANE_OVERHANG = 1.25;

    private final Mesh volume = mesh(Mesh.Primitive.LINES, 2 * (8 * PIECES + 4));
    private final Mesh window = mesh(Mesh.Primitive.LINES, 2 * 6 * PIECES);
    private final Mesh projectors = mesh(Mesh.Primitive.LINES, 2 * 4);
    private final Mesh plane = mesh(Mesh.Primitive.TRIANGLES, 6);
    private final Mesh nearEnd = mesh(Mesh.Primitive.TRIANGLES, 6);
    private final Mesh farEnd = mesh(Mesh.Primitive.TRIANGLES, 6);
    private final Mesh axes = mesh(Mesh.Primitive.LINES, 2 * 3);
    private final Node axesNode = new Node("axes").add(axes, Material.unlit(Color.srgb(0x1a9a50)));
    private final Node planeNode = new Node("planes")
            .add(plane, glass(0xff9a3c))
            .add(nearEnd, glass(0x1c6fe0))
            .add(farEnd, glass(0x1c6fe0));
    private final Node node = new Node("view volume")
            .add(volume, Material.unlit(Color.srgb(0x1c6fe0)))
            .add(window, Material.unlit(Color.srgb(0xe86400)))
            .add(projectors, Material.unlit(Color.srgb(0x8a94a0)))
            .add(planeNode)
            .add(axesNode);
    private final Map<String, Vec3> landmarks = new LinkedHashMap<>();
    private List<Vec3> edges = List.of();
    private Vec3 eye = Vec3.ZERO;

    private static Mesh mesh(Mesh.Primitive primitive, int vertices) {
        return Mesh.builder(primitive)
                .set(Mesh.Attribute.POSITION, new float[3 * vertices])
                .build();
    }

    private static Material glass(int color) {
        return Material.unlit(Color.srgb(color).withAlpha(0.2))
                .withAlphaMode(Material.AlphaMode.BLEND)
                .withTwoSided(true);
    }

    Node node() {
        return node;
    }

    /** Returns where the parts' names belong. */
    Map<String, Vec3> landmarks() {
        return landmarks;
    }

    /** Takes the shape of a view whose view plane is at a distance, ending at a depth at most, and returns its points. */
    List<Vec3> show(View view, double planeDistance, double deepest) {
        double near = Navigator.nearOf(view);
        double far = Math.max(near, Math.min(Navigator.farOf(view), deepest));
        List<Vec3> volumeLines = outline(view, near);
        volumeLines.addAll(outline(view, far));
        List<Vec3> projectorLines = new ArrayList<>();
        for (Vec2 corner : CORNERS) {
            volumeLines.addAll(List.of(pointAt(view, corner, near), pointAt(view, corner, far)));
            projectorLines.addAll(List.of(pointAt(view, corner, Math.min(0, near)), pointAt(view, corner, near)));
        }
        List<Vec3> windowLines = outline(view, planeDistance);
        windowLines.addAll(line(view, new Vec2(-1, 0), new Vec2(1, 0), planeDistance));
        windowLines.addAll(line(view, new Vec2(0, -1), new Vec2(0, 1), planeDistance));
        List<Vec3> planeCorners = triangles(view, planeDistance, PLANE_OVERHANG);

        eye = view.pose().position();
        edges = volumeLines;
        axesNode.setVisible(false);
        node.setPosition(eye.x(), eye.y(), eye.z());
        planeNode.setVisible(view.isPlanar());
        landmarks.clear();
        landmarks.put(view.isParallel() ? "projectors" : "eye", pointAt(view, CORNERS.get(1), Math.min(0, near)));
        landmarks.put("near", pointAt(view, CORNERS.get(1), near));
        landmarks.put("window", pointAt(view, CORNERS.get(3), planeDistance));
        landmarks.put("far", pointAt(view, CORNERS.get(2), far));
        fill(volume, volumeLines, eye);
        fill(window, windowLines, eye);
        fill(projectors, projectorLines, eye);
        fill(plane, planeCorners, eye);
        fill(nearEnd, triangles(view, near, 1), eye);
        fill(farEnd, triangles(view, far, 1), eye);
        return Stream.of(volumeLines, windowLines, projectorLines, planeCorners)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the points of the volume's own edges, as last shown. */
    List<Vec3> edges() {
        return edges;
    }

    /**
     * Adds axes, and returns their ends. They will be deformed with all else, so they are drawn from the points that go
     * where they belong; one that would pass the image of infinity ends short of it.
     */
    List<Vec3> showAxes(Mat4 frame, double length, Mat4 deformation) {
        Mat4 undo = deformation.inverse();
        Vec4 origin = undo.times(frame.column(3));
        if (!(origin.w() > 0)) {
            return List.of();
        }
        List<Vec3> ends = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Vec4 along = undo.times(frame.column(axis).times(length));
            double share = along.w() < 0 ? Math.min(1, -0.9 * origin.w() / along.w()) : 1;
            ends.addAll(
                    List.of(origin.dividedByW(), origin.plus(along.times(share)).dividedByW()));
            landmarks.put("xyz".substring(axis, axis + 1), ends.get(ends.size() - 1));
        }
        // Its name would stand where the y axis ends, in the cube.
        landmarks.remove("window");
        fill(axes, ends, eye);
        axesNode.setVisible(true);
        return ends;
    }

    /** Returns the two triangles that span the volume at a distance, grown by a factor. */
    private static List<Vec3> triangles(View view, double distance, double growth) {
        Vec3 middle = pointAt(view, Vec2.ZERO, distance);
        return Stream.of(0, 1, 2, 0, 2, 3)
                .map(corner -> middle.lerp(pointAt(view, CORNERS.get(corner), distance), growth))
                .toList();
    }

    private static List<Vec3> outline(View view, double distance) {
        List<Vec3> ends = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            ends.addAll(line(view, CORNERS.get(side), CORNERS.get((side + 1) % 4), distance));
        }
        return ends;
    }

    private static List<Vec3> line(View view, Vec2 from, Vec2 to, double distance) {
        List<Vec3> ends = new ArrayList<>();
        for (int piece = 0; piece < PIECES; piece++) {
            ends.add(pointAt(view, from.lerp(to, (double) piece / PIECES), distance));
            ends.add(pointAt(view, from.lerp(to, (piece + 1.0) / PIECES), distance));
        }
        return ends;
    }

    private static Vec3 pointAt(View view, Vec2 ndc, double distance) {
        return rayNearest(view, ndc)
                .map(ray -> {
                    double start = view.distanceTo(ray.origin());
                    double stride = Math.max(Math.abs(start), Math.abs(distance));
                    double gain = view.distanceTo(ray.at(stride)) - start;
                    return gain > 0 ? ray.at(stride * (distance - start) / gain) : ray.origin();
                })
                .orElse(view.pose().position());
    }

    /** Returns the ray at a place in the picture, or where a lens has none there, the last on the way from the middle. */
    private static Optional<Ray> rayNearest(View view, Vec2 ndc) {
        Optional<Ray> ray = view.findRayThrough(view.viewport().toWindow(ndc));
        if (ray.isPresent()) {
            return ray;
        }
        double reached = 0;
        for (double step = 0.5; step > 1e-3; step /= 2) {
            Optional<Ray> farther = view.findRayThrough(view.viewport().toWindow(ndc.times(reached + step)));
            if (farther.isPresent()) {
                ray = farther;
                reached += step;
            }
        }
        return ray;
    }

    private static void fill(Mesh mesh, List<Vec3> points, Vec3 origin) {
        float[] positions = new float[3 * points.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (points.get(i / 3).get(i % 3) - origin.get(i % 3));
        }
        mesh.update(Mesh.Attribute.POSITION, positions);
    }
}
