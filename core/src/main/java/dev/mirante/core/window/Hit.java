package dev.mirante.core.window;

import dev.mirante.core.scene.Node;
import dev.mirante.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is drawn at a pixel. */
public final class Hit {
    private final Node node;
    private final Vec3 point;

    Hit(Node node, Vec3 point) {
        this.node = node;
        this.point = point;
    }

    /** Returns the node that shows the nearest surface. */
    public Node node() {
        return node;
    }

    /** Returns where that surface is, in the world. */
    public Vec3 point() {
        return point;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hit hit && parts().equals(hit.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Hit" + parts();
    }

    private List<Object> parts() {
        return List.of(node, point);
    }
}
