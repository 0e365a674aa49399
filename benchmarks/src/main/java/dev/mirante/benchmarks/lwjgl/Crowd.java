package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.math.Box;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;

/** Top nodes that turn and move one centred mesh, drawn as instances by one call. */
final class Crowd implements Geometry {
    /** Three rows of a transform, and a colour. */
    private static final int FLOATS = 16;

    private static final int FIRST_LOCATION = 4;

    private final List<Node> nodes;
    private final int corners;
    private final float radius;
    private final float[] instances;
    private final double[] transform = new double[12];
    private final FloatBuffer inView;
    private final DepthOrder order;

    Crowd(List<Node> nodes, List<Mesh.Attribute> attributes) {
        this.nodes = nodes;
        Mesh mesh = nodes.get(0).parts().get(0).mesh();
        Soup soup = new Soup(List.of(Node.of(mesh, nodes.get(0).parts().get(0).material())), attributes);
        soup.upload();
        corners = 3 * mesh.primitiveCount();
        Box bounds = mesh.bounds();
        radius = (float) (bounds.center().length() + bounds.size().length() / 2);
        order = new DepthOrder(nodes.size());
        instances = new float[FLOATS * nodes.size()];
        inView = BufferUtils.createFloatBuffer(instances.length);
        for (int i = 0; i < nodes.size(); i++) {
            Color color = nodes.get(i).parts().get(0).material().baseColor();
            float[] tint = {(float) color.red(), (float) color.green(), (float) color.blue()};
            System.arraycopy(tint, 0, instances, FLOATS * i + transform.length, tint.length);
        }
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        for (int row = 0; row < 4; row++) {
            glVertexAttribPointer(FIRST_LOCATION + row, 4, GL_FLOAT, false, FLOATS * Float.BYTES, 16L * row);
            glVertexAttribDivisor(FIRST_LOCATION + row, 1);
            glEnableVertexAttribArray(FIRST_LOCATION + row);
        }
    }

    @Override
    public void draw(View view) {
        order.begin(view);
        for (int i = 0; i < nodes.size(); i++) {
            nodes.get(i).copyTransformTo(transform);
            for (int entry = 0; entry < transform.length; entry++) {
                instances[FLOATS * i + entry] = (float) transform[entry];
            }
            order.offer(i, (float) transform[3], (float) transform[7], (float) transform[11], radius);
        }
        int count = order.sort();
        inView.clear();
        for (int rank = 0; rank < count; rank++) {
            inView.put(instances, FLOATS * order.get(rank), FLOATS);
        }
        glBufferData(GL_ARRAY_BUFFER, inView.flip(), GL_STREAM_DRAW);
        glDrawElementsInstanced(GL_TRIANGLES, corners, GL_UNSIGNED_INT, 0, count);
    }
}
