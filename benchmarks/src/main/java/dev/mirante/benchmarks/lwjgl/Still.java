package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;

/** Nodes that never move, in world coordinates. One call draws them, as runs of triangles that lie together. */
final class Still implements Geometry {
    /** More would cost llvmpipe more than their finer order spares it. */
    private static final int MOST_RUNS = 3000;

    private final int triangles;
    private final int length;
    private final float[][] balls;
    private final DepthOrder order;
    private final IntBuffer counts;
    private final PointerBuffer offsets;

    Still(List<Node> nodes, List<Mesh.Attribute> attributes) {
        Soup soup = new Soup(nodes, attributes);
        soup.upload();
        triangles = soup.size();
        length = Soup.PATCH * (1 + triangles / (Soup.PATCH * MOST_RUNS));
        balls = new float[(triangles + length - 1) / length][];
        for (int run = 0; run < balls.length; run++) {
            Box box = soup.bounds(run * length, Math.min(triangles, (run + 1) * length));
            Vec3 center = box.center();
            float radius = (float) box.size().length() / 2;
            balls[run] = new float[] {(float) center.x(), (float) center.y(), (float) center.z(), radius};
        }
        order = new DepthOrder(balls.length);
        counts = BufferUtils.createIntBuffer(balls.length);
        offsets = BufferUtils.createPointerBuffer(balls.length);
    }

    @Override
    public void draw(View view) {
        order.begin(view);
        for (int run = 0; run < balls.length; run++) {
            order.offer(run, balls[run][0], balls[run][1], balls[run][2], balls[run][3]);
        }
        int count = order.sort();
        counts.clear();
        offsets.clear();
        for (int rank = 0; rank < count; rank++) {
            int first = length * order.get(rank);
            counts.put(3 * Math.min(length, triangles - first));
            offsets.put(3L * Integer.BYTES * first);
        }
        glMultiDrawElements(GL_TRIANGLES, counts.flip(), GL_UNSIGNED_INT, offsets.flip());
    }
}
