package dev.mirante.backend.svg;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Things to draw, and ways to measure their drawings. */
final class Scenes {
    static final Mirante ENGINE = Mirante.create(EngineOptions.DEFAULT.withBackend("svg"));
    static final Viewport VIEWPORT = Viewport.of(800, 600);
    static final RenderOptions DASHED = RenderOptions.DEFAULT.withHiddenLines(HiddenLines.DASH);

    private Scenes() {}

    static Node at(Mesh mesh, double x, double y, double z) {
        return Node.of(mesh, Material.DEFAULT).setPosition(x, y, z);
    }

    static Node placed(Mesh mesh, Mat4 transform) {
        return Node.of(mesh, Material.DEFAULT).setTransform(transform);
    }

    static Scene cube() {
        return Scene.of(at(Shapes.box(2, 2, 2), 0, 0, 0));
    }

    static Mat4 turn(Vec3 axis, double degrees) {
        return Transforms.rotation(axis, Angle.degrees(degrees));
    }

    static Mesh mesh(Mesh.Primitive primitive, float... xyz) {
        return Mesh.builder(primitive).set(Mesh.Attribute.POSITION, xyz).build();
    }

    /** Returns the triangles of all nodes, in the world. */
    static List<List<Vec3>> triangles(Scene scene) {
        List<List<Vec3>> triangles = new ArrayList<>();
        for (Node node : scene.nodes()) {
            Mat4 world = node.worldFromNode();
            for (Part part : node.parts()) {
                Mesh mesh = part.mesh();
                for (int at = 0; at < mesh.indices().limit(); at += 3) {
                    List<Vec3> corners = new ArrayList<>();
                    for (int k = 0; k < 3; k++) {
                        corners.add(world.transformPoint(
                                mesh.position(mesh.indices().get(at + k))));
                    }
                    triangles.add(corners);
                }
            }
        }
        return triangles;
    }

    /** Returns a scene as one mesh of loose triangles, in any order and with any winding, as a careless STL has it. */
    static Scene jumbled(Scene scene, Random random) {
        List<List<Vec3>> triangles = triangles(scene);
        Collections.shuffle(triangles, random);
        triangles.forEach(corners -> Collections.shuffle(corners, random));
        float[] xyz = new float[9 * triangles.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = (float) triangles.get(i / 9).get(i / 3 % 3).get(i % 3);
        }
        return Scene.of(at(mesh(Mesh.Primitive.TRIANGLES, xyz), 0, 0, 0));
    }

    static View fit(NamedView named, Scene scene) {
        return named.fit(scene.bounds(), VIEWPORT);
    }

    static Drawing dashed(Scene scene, NamedView named) {
        return ENGINE.draw(scene, fit(named, scene), DASHED);
    }

    static int segments(Drawing drawing, Layer layer) {
        return drawing.lines(layer).stream().mapToInt(line -> line.size() - 1).sum();
    }

    static double length(Drawing drawing, Layer layer) {
        return drawing.lines(layer).stream().mapToDouble(Polyline::length).sum();
    }

    /** Returns how many pixels a unit along the picture's width covers in a parallel view. */
    static double pixelsPerUnit(View view) {
        return view.project(view.pose().right())
                .orElseThrow()
                .pixel()
                .distanceTo(view.project(Vec3.ZERO).orElseThrow().pixel());
    }
}
