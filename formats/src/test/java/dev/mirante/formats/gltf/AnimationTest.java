package dev.mirante.formats.gltf;

import static dev.mirante.formats.gltf.Draft.FLOAT;
import static dev.mirante.formats.gltf.Draft.PRIMITIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.animation.Player;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationTest extends Reading {
    /** Gives a draft one animation, of one channel with keys at 1 and 3 seconds. */
    private static Draft animated(Draft draft, int node, String path, String type, double... values) {
        int times = draft.accessor("SCALAR", FLOAT, 1, 3);
        return draft.set(
                "/animations",
                "[{name: 'go', channels: [{sampler: 0, target: {node: " + node + ", path: '" + path + "'}}],"
                        + " samplers: [{input: " + times + ", output: " + draft.accessor(type, FLOAT, values) + "}]}]");
    }

    private static Draft sliding() {
        return animated(Draft.triangle(), 0, "translation", "VEC3", 0, 0, 0, 8, 0, 0);
    }

    private static Scene at(Scene scene, double seconds) {
        Player.of(scene).play(scene.clips().get(0)).setLooping(false).seek(seconds);
        return scene;
    }

    @Test
    void matchesThreeJsAtEveryReferenceMoment() throws IOException {
        Path shared = Needs.publicModels().getParent();
        List<String> rows = Files.readAllLines(shared.resolve("reference/animation.tsv"));
        assertThat(rows).hasSize(37);
        Map<String, Scene> models = new HashMap<>();
        for (String line : rows.subList(1, rows.size())) {
            String[] row = line.split("\t", -1);
            Scene scene = models.computeIfAbsent(row[0], path -> load(shared.resolve(path)))
                    .copy();
            Player.of(scene).play(scene.clips().get(Integer.parseInt(row[1]))).seek(Double.parseDouble(row[2]));
            Box bounds = scene.bounds();
            for (int i = 0; i < 6; i++) {
                assertThat((i < 3 ? bounds.min() : bounds.max()).get(i % 3))
                        .as(line)
                        .isCloseTo(
                                Double.parseDouble(row[3 + i]),
                                within(2e-4 * bounds.size().length()));
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0, 0", "LINEAR, 1.5, 2", "LINEAR, 9, 8", "STEP, 2.999, 0", "STEP, 3, 8"})
    void readsAClipAndLeavesTheModelAsStoredUntilItPlays(String interpolation, double seconds, double x) {
        Scene scene = load(sliding()
                .set("/animations/0/samplers/0/interpolation", "'" + interpolation + "'")
                .set("/nodes/0/translation", "[0, 5, 0]"));
        assertThat(scene.clips()).extracting(Clip::name).containsExactly("go");
        assertThat(scene.clips().get(0).seconds()).isEqualTo(3);
        assertNear(scene.bounds().min(), 0, 5, 0);
        assertNear(at(scene, seconds).bounds().min(), x, 0, 0);
    }

    /** x = (t - 1)³ has the rates 0 and 12 at its keys. */
    @Test
    void scalesASplinesTangentsByTheTimeBetweenKeys() {
        Draft draft = animated(
                Draft.triangle(), 0, "translation", "VEC3", 9, 9, 9, 0, 0, 0, 0, 0, 0, 12, 0, 0, 8, 0, 0, 9, 9, 9);
        Scene scene = load(draft.set("/animations/0/samplers/0/interpolation", "'CUBICSPLINE'"));
        assertNear(at(scene, 2.5).bounds().min(), 1.5 * 1.5 * 1.5, 0, 0);
    }

    @Test
    void turnsANodeWithoutLosingWhichAxisIsMirroredOrFlat() {
        Draft draft = animated(Draft.triangle(), 0, "rotation", "VEC4", 0, 0, 0, 1, 0, 0, 0, 1);
        draft.set("/animations/0/samplers/0/output", draft.normalized("VEC4", Draft.BYTE, 0, 0, 0, 127, 0, 0, 127, 0));
        Scene scene = at(load(draft.set("/nodes/0/scale", "[2, -3, 0]")), 2);
        assertNear(scene.bounds().max(), 3, 2, 0);
    }

    @Test
    void movesCamerasAndLightsWithTheirNodes() {
        Draft draft = sliding()
                .set("/nodes/0/camera", 0)
                .set("/cameras", "[{type: 'perspective', perspective: {yfov: 1, znear: 1}}]")
                .set("/nodes/0/extensions/KHR_lights_punctual/light", 0)
                .set("/extensions/KHR_lights_punctual/lights", "[{type: 'point'}]");
        Scene scene = at(load(draft), 2);
        assertNear(scene.cameras().get(0).pose().position(), 4, 0, 0);
        assertNear(scene.lights().get(0).position(), 4, 0, 0);
        for (Light light : scene.lights()) {
            assertThat(scene.remove(light)).isTrue();
        }
        assertThat(scene.lights()).isEmpty();
    }

    @Test
    void skinsByAnimatedJointsAndNotByTheMeshsOwnNode() {
        double[] path = {0, 0, 10, 0, 0, 20};
        Scene joint = at(load(animated(GeometryTest.skinned(), 1, "translation", "VEC3", path)), 2);
        Scene own = at(load(animated(GeometryTest.skinned(), 0, "translation", "VEC3", path)), 2);
        assertNear(joint.bounds().min(), 0, 0, 15);
        assertNear(own.bounds().min(), 0, 0, 10);
    }

    @Test
    void takesItsClipsAndSkinAlongWhenItsRootsMoveUnderAnotherNode() {
        Scene model = load(animated(GeometryTest.skinned(), 1, "translation", "VEC3", 0, 0, 10, 0, 0, 20));
        Node holder = new Node("holder").setPosition(100, 0, 0);
        model.roots().forEach(holder::add);
        Player.of(holder).play("go").seek(2);
        assertThat(model.roots()).isEmpty();
        assertNear(Scene.of(holder).bounds().min(), 100, 0, 15);
    }

    @Test
    void posesASkinWhoseJointsAreLeftOutOfTheScene() {
        assertNear(
                load(GeometryTest.skinned().set("/scenes/0/nodes", "[0]"))
                        .bounds()
                        .max(),
                1,
                1,
                11);
    }

    private static Draft morphing() {
        Draft draft = Draft.triangle();
        draft.set(
                PRIMITIVE + "/targets",
                "[{POSITION: " + draft.accessor("VEC3", FLOAT, 0, 0, 4, 0, 0, 0, 0, 0, 0) + "}]");
        return animated(draft, 0, "weights", "SCALAR", 0, 1);
    }

    @Test
    void animatesTheWeightsOfOneNodeAmongThoseThatShareAMesh() {
        Scene scene = load(morphing()
                .set("/meshes/0/weights", "[0.25]")
                .set("/nodes", "[{mesh: 0}, {mesh: 0}]")
                .set("/scenes/0/nodes", "[0, 1]"));
        assertThat(scene.roots().get(0).morphWeights()).containsExactly(0.25);
        at(scene, 3);
        assertNear(scene.roots().get(0).parts().get(0).mesh().position(0), 0, 0, 4);
        assertNear(scene.roots().get(1).parts().get(0).mesh().position(0), 0, 0, 1);
    }

    @Test
    void morphsAllInstancesOfACopyAndNoneOfItsOriginal() {
        Draft draft = morphing();
        int places = draft.accessor("VEC3", FLOAT, 0, 0, 0, 0, 0, 10);
        Scene model = load(draft.set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION", places));
        Scene copy = at(model.copy(), 2);
        assertThat(copy.count(Mesh.Primitive.TRIANGLES)).isEqualTo(2);
        assertNear(copy.bounds().max(), 1, 1, 12);
        assertNear(model.bounds().max(), 1, 1, 10);
    }

    @Test
    void followsAPointerToATransform() {
        String target = "{path: 'pointer', extensions: {KHR_animation_pointer: {pointer: '/nodes/0/translation'}}}";
        assertNear(
                at(load(sliding().set("/animations/0/channels/0/target", target)), 2)
                        .bounds()
                        .min(),
                4,
                0,
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /animations/0/samplers/0/interpolation | 'BEZIER' | no interpolation 'BEZIER'
            /animations/0/samplers/0/output        | 0        | 9 numbers do not make 2 LINEAR keys
            /animations/0/samplers/0/input         | 99       | no accessor 99
            /animations/0/channels/0/sampler       | null     | accessor is missing
            /animations/0/channels/0/target/node   | 7        | no node 7
            /animations/0/channels/0/target/path   | 'color'  | no path 'color'
            /bufferViews/1/byteOffset              | 12       | key 1 is at 0.0
            /animations/0/channels/0/target/extensions/KHR_animation_pointer/pointer | '/materials/0/alphaCutoff' | not /materials/0
            """)
    void drawsAModelWhoseAnimationIsFaulty(String pointer, String value, String reason) {
        Scene scene = at(load(sliding().set(pointer, value)), 2);
        assertNear(scene.bounds().min(), 0, 0, 0);
        assertThat(warnings).singleElement().asString().contains("animation 0", reason);
    }
}
