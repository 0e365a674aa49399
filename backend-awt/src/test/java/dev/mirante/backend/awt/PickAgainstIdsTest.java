package dev.mirante.backend.awt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.query.RayHit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pick, which casts a ray, names the node that the rasterizer's id picture does. */
class PickAgainstIdsTest {
    private static final int SIDE = 72;
    private static final Mirante ENGINE = Mirante.create();
    private static final RenderOptions PLAIN =
            RenderOptions.DEFAULT.withSamples(1).withLineWidth(3).withPointSize(5);

    private final Scene scene = scene();

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    private static Scene scene() {
        int[] blots = new Random(3).ints(16 * 16).toArray();
        int[] fine = new int[128 * 128];
        Arrays.setAll(fine, i -> i % 2 == 0 ? 0 : blots[i / 128 / 16 * 16 + i % 128 / 16] | 0x80000000);
        Material grille = Material.DEFAULT
                .withAlphaMode(Material.AlphaMode.MASK)
                .withAlphaCutoff(0.37)
                .withMap(Material.Slot.BASE_COLOR, TextureMap.of(Texture.of(128, 128, fine)));
        Material glass = Material.unlit(Color.WHITE.withAlpha(0.3)).withAlphaMode(Material.AlphaMode.BLEND);
        Mesh points = Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, -1, 1.5f, 0.3f, 1.1f, 1.4f, -1, 0.2f, -1.5f, 1)
                .build();
        Mesh lines = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, -2, -1, 0, 2, 1.3f, 0.5f, 0.9f, -0.6f, -3, 1, -0.4f, 30)
                .build();
        return Scene.of(
                Node.of(Shapes.box(1, 1, 1), Material.DEFAULT.withTwoSided(false))
                        .setTransform(Transforms.translation(-1, 0, 0).times(Transforms.scale(-1, 1.5, 1))),
                new Node("hidden").setVisible(false).add(Node.of(Shapes.sphere(3, 8), Material.DEFAULT)),
                Node.of(Shapes.sphere(0.9, 12), Material.DEFAULT).setPosition(0.8, 0.1, 0.2),
                Node.of(Shapes.plane(3, 3), grille)
                        .setTransform(Transforms.translation(0, -0.5, 1.3)
                                .times(Transforms.rotation(Vec3.X, Angle.degrees(70)))),
                Node.of(Shapes.box(0.7, 0.7, 0.7), glass).setPosition(0, 1.3, 0),
                Node.of(Shapes.box(9, 0.2, 40), Material.DEFAULT).setPosition(0, -2.2, 0),
                Node.of(points, Material.DEFAULT),
                Node.of(lines, Material.DEFAULT));
    }

    private View view(String projection) {
        return ENGINE.view(
                ViewRequest.of(new Viewport(5, 3, SIDE, SIDE))
                        .withCamera(Spec.parse("lookat eye=0.7,1.1,4 target=0,0,0"))
                        .withProjection(Spec.parse(projection)),
                scene);
    }

    /** Counts the pixels that differ. With {@code loosely}, an id of a neighbouring pixel will do. */
    private int differences(View view, RenderOptions options, boolean loosely) {
        Frame frame = ENGINE.render(scene, view, options, Frame.Output.IDS);
        SceneQuery query = SceneQuery.of(scene);
        List<Node> nodes = scene.nodes();
        Set<Integer> seen = new HashSet<>();
        int differences = 0;
        for (int y = 4; y < SIDE + 2; y++) {
            for (int x = 6; x < SIDE + 4; x++) {
                int id = query.pick(view, options, new Vec2(x + 0.9, y + 0.1))
                        .map(RayHit::node)
                        .map(nodes::indexOf)
                        .orElse(Frame.NO_NODE);
                boolean agrees = id == frame.idAt(x, y);
                for (int i = 0; loosely && i < 9; i++) {
                    agrees |= id == frame.idAt(x + i % 3 - 1, y + i / 3 - 1);
                }
                differences += agrees ? 0 : 1;
                seen.add(id);
            }
        }
        assertThat(seen).hasSizeGreaterThan(4);
        return differences;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "perspective fovy=60 near=0.1 far=inf",
                "perspective fovy=60 near=3.4 far=7",
                "ortho height=5 near=-2 far=5",
                "cabinet height=5 plane=4 near=3.3 far=9",
                "general zp=-4 q=9 direction=0.4,-0.3,1 height=5 near=1 far=12",
                "matrix rows=-1,0.2,0,0,0,2,0.1,0,0.1,0,-1.2,-2.2,0,0,-1,0"
            })
    void underPlanarProjections(String projection) {
        View view = view(projection);
        for (RenderOptions options : List.of(
                PLAIN,
                PLAIN.withCull(Cull.FRONT),
                PLAIN.withVisibility(Visibility.PAINTER),
                PLAIN.withSections(List.of(Plane.of(0.2, 0, -1, 0.3))))) {
            // The rasterizer snaps corners to a grid, which moves an edge over a pixel's centre now and then.
            assertThat(differences(view, options, false)).isLessThanOrEqualTo(6);
        }
    }

    @Test
    void anEdgeThroughAPixelsCenterGoesToTheSameNodeAndThePointIsOnTheCentersRay() {
        Scene tiles = new Scene();
        for (int i = 0; i < 4; i++) {
            tiles.add(
                    Node.of(Shapes.box(2, 2, 2), Material.DEFAULT).setPosition(i % 2 == 0 ? -1 : 1, i < 2 ? -1 : 1, 0));
        }
        View view = ENGINE.view(
                ViewRequest.of(Viewport.of(9, 9))
                        .withCamera(Spec.parse("lookat eye=0,0,5 target=0,0,0"))
                        .withProjection(Spec.parse("ortho height=9")),
                tiles);
        Frame frame = ENGINE.render(tiles, view, PLAIN, Frame.Output.IDS);
        for (int i = 0; i < 81; i++) {
            int x = i % 9;
            int y = i / 9;
            Optional<RayHit> hit = SceneQuery.of(tiles).pick(view, PLAIN, new Vec2(x, y));
            assertThat(hit.map(RayHit::node).map(tiles.nodes()::indexOf).orElse(Frame.NO_NODE))
                    .isEqualTo(frame.idAt(x, y));
            hit.ifPresent(found -> assertThat(found.point().distanceTo(new Vec3(x - 4, 4 - y, 1)))
                    .isLessThan(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fisheye fov=100 near=0.1 far=50", "fisheye fov=120 near=3.5 far=6", "equirect near=0.1 far=50"})
    void throughCurvedLenses(String projection) {
        // A curved picture's ids are resampled from flat ones.
        assertThat(differences(view(projection), PLAIN, true)).isLessThanOrEqualTo(6);
    }
}
