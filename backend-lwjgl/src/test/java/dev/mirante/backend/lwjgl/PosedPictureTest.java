package dev.mirante.backend.lwjgl;

import static dev.mirante.core.scene.Mesh.Attribute.NORMAL;
import static dev.mirante.core.scene.Mesh.Attribute.POSITION;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.animation.Player;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Simd;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Skin;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.scene.Track;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.PictureComparison;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A posed mesh must be drawn as a plain mesh with the same vertices is, by a renderer that drew it in another pose. */
class PosedPictureTest {
    private static final View VIEW = View.of(
            Pose.IDENTITY.withPosition(new Vec3(40.3, 0.2, 7)),
            Perspective.of(Angle.degrees(40), 1, 20),
            Viewport.of(96, 72));

    private static Mirante engine(boolean openGl) {
        return Mirante.create(openGl ? OpenGl.backend() : EngineOptions.DEFAULT);
    }

    private static float[] values(Mesh mesh, Mesh.Attribute attribute) {
        float[] values = new float[mesh.get(attribute).remaining()];
        mesh.get(attribute).get(values);
        return values;
    }

    private static Mesh.Builder copyOf(Mesh mesh) {
        int[] indices = new int[mesh.indices().remaining()];
        mesh.indices().get(indices);
        Mesh.Builder builder = Mesh.builder(mesh.primitive()).indices(indices);
        for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
            if (mesh.has(attribute)) {
                builder.set(attribute, values(mesh, attribute));
            }
        }
        return builder;
    }

    /** Returns a ring whose vertices each follow a chain of some joints, and which a morph target thickens. */
    private static Node ring(int jointCount, Material material) {
        Mesh torus = Shapes.torus(1, 0.3, 16);
        int[] joints = new int[jointCount * torus.vertexCount()];
        float[] weights = new float[joints.length];
        for (int i = 0; i < joints.length; i++) {
            joints[i] = i % jointCount;
            double along = (torus.position(i / jointCount).x() + 1.3) / 2.6 * (jointCount - 1);
            weights[i] = (float) Math.exp(-Math.abs(along - joints[i]));
        }
        float[] tangents = new float[4 * torus.vertexCount()];
        for (int v = 0; v < torus.vertexCount(); v++) {
            Vec3 around = Vec3.Y.cross(torus.position(v)).normalized();
            System.arraycopy(new float[] {(float) around.x(), 0, (float) around.z(), -1}, 0, tangents, 4 * v, 4);
        }
        Mesh mesh = copyOf(torus)
                .set(Mesh.Attribute.TANGENT, tangents)
                .joints(joints, weights)
                .morphTarget(Map.of(POSITION, values(torus, NORMAL)))
                .build();
        List<Node> chain = new ArrayList<>(List.of(Node.of(mesh, material)));
        for (int i = 0; i < jointCount; i++) {
            chain.add(new Node("joint"));
            chain.get(i).add(chain.get(i + 1));
        }
        return chain.get(0).setSkin(Skin.of(chain.subList(1, chain.size())));
    }

    /** The joints carry the ring far from where it was modelled, so that stale bounds would cull it. */
    private static void pose(Node ring, double bend, Vec3 place) {
        List<Node> joints =
                ring.setMorphWeights(bend / 500).skin().orElseThrow().joints();
        joints.forEach(joint ->
                joint.setRotation(Quaternion.about(new Vec3(1, 0.3, 0.5), Angle.degrees(bend / joints.size()))));
        joints.get(0).setPosition(place).setScale(1, 1.3, 0.8);
    }

    private static Scene frozen(Scene scene) {
        Scene plain = new Scene();
        for (Node node : scene.nodes()) {
            Node twin = new Node("").setTransform(node.worldFromNode());
            for (Part part : node.parts()) {
                twin.add(copyOf(part.mesh()).build(), part.material());
            }
            plain.add(twin);
        }
        return plain;
    }

    private static Map<String, RenderOptions> looks() {
        RenderOptions plain = RenderOptions.DEFAULT;
        return Map.of(
                "shaded", plain,
                "painter", plain.withVisibility(Visibility.PAINTER),
                "shadows", plain.withShadows(true),
                "hidden lines", plain.withStyle(Style.HIDDEN_LINE),
                "section", plain.withSections(List.of(Plane.of(0, 0, -1, 0.1))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyLookSeesEachPoseOfEachCopy(boolean openGl) {
        Node first = ring(3, Material.DEFAULT);
        Node second = first.copy();
        Node many = ring(6, Material.DEFAULT);
        Texture bumps = Texture.of(1, 1, new int[] {0xFFC040D0});
        Node bumpy = ring(11, Material.DEFAULT.withMap(Material.Slot.NORMAL, TextureMap.of(bumps)));
        Scene scene = Scene.of(first, second, many, bumpy);
        try (Mirante engine = engine(openGl);
                Renderer tested = engine.newRenderer();
                Renderer other = engine.newRenderer()) {
            Renderer trusted = (posed, view, options, frame) -> other.render(frozen(posed), view, options, frame);
            PictureComparison comparison = new PictureComparison(trusted, tested, Path.of("target", "pictures"));
            for (double bend : new double[] {20, 95}) {
                pose(first, bend, new Vec3(38.6, 1.2, 0));
                pose(second, -bend, new Vec3(41.7, 1.2, 0));
                pose(many, 2 * bend, new Vec3(38.6, -1, 0));
                pose(bumpy, bend, new Vec3(41.7, -1, 0));
                looks().forEach((name, look) -> comparison.assertAlike("posed " + name, scene, VIEW, look));
            }
            Frame frame = engine.render(scene, VIEW, RenderOptions.DEFAULT, Frame.Output.IDS);
            assertThat(frame.ids()).contains(0, 4, 8, 15);
        }
    }

    /** Arrays are rewritten in place when the processor skins, so an untouched one shows that it did not. */
    @Test
    void openGlLeavesTheProcessorNoSkinning() {
        Node ring = ring(6, Material.DEFAULT);
        float[] positions = MeshArrays.values(ring.parts().get(0).mesh(), POSITION);
        float[] before = positions.clone();
        pose(ring, 60, new Vec3(40, 0, 0));
        try (Mirante engine = engine(true)) {
            assertThat(engine.render(Scene.of(ring), VIEW, RenderOptions.DEFAULT, Frame.Output.IDS)
                            .ids())
                    .contains(0);
        }
        assertThat(positions).isEqualTo(before);
        assertThat(MeshArrays.values(ring.parts().get(0).mesh(), POSITION))
                .isSameAs(positions)
                .isNotEqualTo(before);
    }

    @Test
    void aMovingCrowdAllocatesNoMoreInSoftwareThanAStillOne() {
        Node model = ring(4, Material.DEFAULT).setPosition(40, 0, 0);
        Node joint = model.children().get(0);
        Clip sway = Clip.of("sway", Track.positions(joint, new double[] {0, 1}, Vec3.ZERO, Vec3.X));
        Scene scene = new Scene();
        for (int i = 0; i < 50; i++) {
            scene.add(model.copy());
        }
        Player player = Player.of(scene);
        player.play(sway);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] least = {Long.MAX_VALUE, Long.MAX_VALUE};
        Frame frame = Frame.of(96, 72);
        try (Mirante engine =
                        Mirante.create(EngineOptions.DEFAULT.withThreads(1).withSimd(Simd.OFF));
                Renderer renderer = engine.newRenderer()) {
            for (int i = 0; i < 12; i++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                player.update(0.01 * (i % 2));
                renderer.render(scene, VIEW, RenderOptions.DEFAULT, frame);
                least[i % 2] = Math.min(least[i % 2], threads.getCurrentThreadAllocatedBytes() - before);
            }
        }
        // The smallest object for each model would be 800 bytes.
        assertThat(least[1]).isPositive().isLessThan(least[0] + 400);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTextureShowsItsUpdates(boolean openGl) {
        Texture screen = Texture.of(1, 1, new int[] {0xFFFF0000});
        Material lit = Material.unlit(Color.WHITE).withMap(Material.Slot.BASE_COLOR, TextureMap.of(screen));
        Scene scene = Scene.of(Node.of(Shapes.box(4, 4, 1), lit).setPosition(40, 0, 0));
        Frame frame = Frame.of(96, 72);
        try (Mirante engine = engine(openGl);
                Renderer renderer = engine.newRenderer()) {
            for (int color : new int[] {0xFF00FF00, 0xFF0000FF}) {
                screen.update(new int[] {color});
                renderer.render(scene, VIEW, RenderOptions.DEFAULT, frame);
                assertThat(frame.pixelAt(48, 36)).isEqualTo(color);
            }
        }
    }
}
