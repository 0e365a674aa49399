package dev.mirante.core.spi;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.shading.Property;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** The meshes of a scene that may show in a view, in the order of their nodes. One list is refilled for every frame. */
public final class DrawList {
    /** What a list is drawn for. */
    public enum Purpose {
        /** All that shows. */
        PICTURE,
        /** What is seen through glass: all else. */
        BEHIND_GLASS,
        /** The triangles that cast shadows. Only their depths count, and need not be exact to less than a pixel. */
        SHADOW;

        /** Returns whether a part is drawn for this purpose, if its node is. */
        public boolean takes(Part part) {
            return switch (this) {
                case PICTURE -> true;
                case BEHIND_GLASS -> part.material().value(Property.TRANSMISSION) == 0;
                case SHADOW ->
                    part.mesh().primitive() == Mesh.Primitive.TRIANGLES
                            && (part.material().value(Property.TRANSMISSION) <= 0.5
                                    || part.material()
                                            .map(Property.TRANSMISSION)
                                            .isPresent());
            };
        }
    }

    private final SceneWalker walker = new SceneWalker();
    private final List<DrawItem> items = new ArrayList<>();
    private final Vec4[] planes = new Vec4[6];
    private int size;

    /** Creates an empty list. */
    public DrawList() {}

    /** Replaces the items with those of another frame. */
    public void collect(Scene scene, PlanarView view, RenderOptions options) {
        collect(scene, view, options, Purpose.PICTURE);
    }

    /** Replaces the items with those that another pass draws. */
    public void collect(Scene scene, PlanarView view, RenderOptions options, Purpose purpose) {
        boolean shadow = purpose == Purpose.SHADOW;
        size = 0;
        setPlanes(view, Math.max(options.lineWidth(), options.pointSize()));
        walker.walk(scene, view.eyeFromWorld(), (nodeId, part, eyeFromObject) -> {
            if (mayShow(part.mesh(), eyeFromObject) && purpose.takes(part) && (!shadow || walker.castsShadows())) {
                DrawItem item = nextItem(part);
                item.setShadowing(shadow, walker.receivesShadows());
                item.set(nodeId, part, eyeFromObject, options);
            }
        });
        // Spare items would keep the meshes of earlier scenes alive.
        items.subList(size, items.size()).forEach(DrawItem::release);
    }

    /** Returns the number of items. */
    public int size() {
        return size;
    }

    /** Returns an item, which is valid until the list is filled again. */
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
        float[] box = MeshArrays.box(mesh);
        if (box[0] > box[3]) {
            return false;
        }
        Vec3 origin = mesh.origin();
        for (Vec4 p : planes) {
            double a = p.x() * m.get(0, 0) + p.y() * m.get(1, 0) + p.z() * m.get(2, 0);
            double b = p.x() * m.get(0, 1) + p.y() * m.get(1, 1) + p.z() * m.get(2, 1);
            double c = p.x() * m.get(0, 2) + p.y() * m.get(1, 2) + p.z() * m.get(2, 2);
            double d = p.x() * m.get(0, 3) + p.y() * m.get(1, 3) + p.z() * m.get(2, 3) + p.w();
            double innermost = a * (origin.x() + box[a > 0 ? 3 : 0])
                    + b * (origin.y() + box[b > 0 ? 4 : 1])
                    + c * (origin.z() + box[c > 0 ? 5 : 2]);
            if (!(innermost + d >= 0)) {
                return false;
            }
        }
        return true;
    }
}
