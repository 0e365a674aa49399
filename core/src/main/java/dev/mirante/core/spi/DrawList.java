package dev.mirante.core.spi;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** The meshes of a scene that may show in a view, in the order of their nodes. One list is refilled for every frame. */
public final class DrawList {
    private final SceneWalker walker = new SceneWalker();
    private final List<DrawItem> items = new ArrayList<>();
    private final Vec4[] planes = new Vec4[6];
    private int size;

    public DrawList() {}

    /** Replaces the items with those of another frame. */
    public void collect(Scene scene, PlanarView view, RenderOptions options) {
        size = 0;
        setPlanes(view, Math.max(options.lineWidth(), options.pointSize()));
        walker.walk(scene, view.eyeFromWorld(), (nodeId, part, eyeFromObject) -> {
            if (mayShow(part.mesh(), eyeFromObject)) {
                nextItem(part).set(nodeId, part, eyeFromObject, options);
            }
        });
        // Spare items would keep the meshes of earlier scenes alive.
        items.subList(Math.min(items.size(), 2 * size), items.size()).clear();
    }

    public int size() {
        return size;
    }

    public DrawItem get(int index) {
        return items.get(index);
    }

    private DrawItem nextItem(Part part) {
        if (size == items.size()) {
            items.add(new DrawItem(part));
        }
        return items.get(size++);
    }

    /** The sides are moved out, since a wide line or point just beyond one still reaches in. */
    private void setPlanes(PlanarView view, double marginInPixels) {
        Mat4 clip = view.clipFromEye();
        double[] reach = {
            1 + marginInPixels / view.viewport().width(),
            1 + marginInPixels / view.viewport().height(),
            1
        };
        for (int axis = 0; axis < 3; axis++) {
            Vec4 w = clip.row(3).times(reach[axis]);
            planes[2 * axis] = w.plus(clip.row(axis));
            planes[2 * axis + 1] = w.minus(clip.row(axis));
        }
    }

    private boolean mayShow(Mesh mesh, Affine m) {
        Box box = mesh.bounds();
        if (box.isEmpty()) {
            return false;
        }
        Vec3 min = box.min();
        Vec3 max = box.max();
        for (Vec4 p : planes) {
            double a = p.x() * m.get(0, 0) + p.y() * m.get(1, 0) + p.z() * m.get(2, 0);
            double b = p.x() * m.get(0, 1) + p.y() * m.get(1, 1) + p.z() * m.get(2, 1);
            double c = p.x() * m.get(0, 2) + p.y() * m.get(1, 2) + p.z() * m.get(2, 2);
            double d = p.x() * m.get(0, 3) + p.y() * m.get(1, 3) + p.z() * m.get(2, 3) + p.w();
            double innermost = a * (a > 0 ? max : min).x() + b * (b > 0 ? max : min).y() + c * (c > 0 ? max : min).z();
            if (!(innermost + d >= 0)) {
                return false;
            }
        }
        return true;
    }
}
