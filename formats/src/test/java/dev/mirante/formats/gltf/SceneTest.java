package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Camera;
import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneTest extends Reading {
    private static final String QUARTER_ABOUT_Y = "[0, 0.70710678, 0, 0.70710678]";

    @Test
    void scalesThenTurnsThenMovesWithinTheParentsMatrix() {
        Scene scene = load(Draft.triangle().set("/meshes/0/name", "'sail'").set("/nodes", """
                [{name: 'boat', matrix: [1,0,0,0, 0,1,0,0, 0,0,1,0, 10,20,30,0.99999994], children: [1]},
                 {mesh: 0, scale: [2, 3, 4], rotation: [0, 0, 0.70710678, 0.70710678], translation: [1, 0, 0]}]"""));
        assertThat(scene.nodes()).extracting(Node::name).containsExactly("boat", "sail");
        assertNear(scene.nodes().get(1).worldFromNode().transformPoint(new Vec3(1, 1, 1)), 8, 22, 34);
    }

    @Test
    void keepsEveryDigitOfAPlaceOnTheGlobe() {
        Scene scene = load(Draft.triangle().set("/nodes/0/translation", "[4510023.924, -612345.678, 0]"));
        assertNear(scene.bounds().min(), 4510023.924, -612345.678, 0);
    }

    @Test
    void forgivesRoundingAndEmptyListsThatTheSchemaForbids() {
        Scene scene = load(Draft.triangle()
                .set("/nodes/0", "{mesh: 0, rotation: [0, 0, 1.0000001, 0], children: [], extensions: [], odd: 1}")
                .set("/materials", "[]"));
        assertNear(scene.bounds().min(), -1, -1, 0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void sharesAMeshAmongItsNodesAndShowsANodeUnderEachParent() {
        Scene scene = load(Draft.triangle()
                .set("/scenes/0/nodes", "[0, 1]")
                .set("/nodes", "[{children: [2]}, {children: [2], translation: [5, 0, 0], mesh: 0}, {mesh: 0}]"));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(3);
        assertThat(scene.nodes().stream().flatMap(node -> node.parts().stream()).distinct())
                .hasSize(1);
    }

    @Test
    void showsTheDefaultSceneOrElseTheFirstOrElseEverything() {
        Draft draft = Draft.triangle()
                .set("/nodes", "[{name: 'a', mesh: 0}, {name: 'b', mesh: 0, children: [2]}, {name: 'c'}]")
                .set("/scenes", "[{}, {nodes: [0]}, {nodes: [1]}]");
        assertThat(load(draft.set("/scene", 2)).roots()).extracting(Node::name).containsExactly("b");
        assertThat(load(draft.remove("/scene")).roots()).extracting(Node::name).containsExactly("a");
        assertThat(load(draft.remove("/scenes")).roots()).extracting(Node::name).containsExactly("a", "b");
        assertThat(load(draft.remove("/nodes")).count(Mesh.Primitive.TRIANGLES)).isEqualTo(1);
    }

    @Test
    void placesInstancesWithinTheirNode() {
        Draft draft = Draft.triangle().set("/nodes/0/translation", "[0, 0, 7]");
        String attributes = "/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/";
        draft.set(attributes + "TRANSLATION", draft.accessor("VEC3", Draft.FLOAT, 10, 0, 0, -10, 0, 0))
                .set(attributes + "ROTATION", draft.normalized("VEC4", Draft.SHORT, 0, 0, 0, 32767, 0, 0, 32767, 0))
                .set(attributes + "SCALE", draft.accessor("VEC3", Draft.FLOAT, 1, 1, 1, 2, 3, 1));
        Scene scene = load(draft);
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(2);
        assertNear(scene.bounds().min(), -12, -3, 7);
        assertNear(scene.bounds().max(), 11, 1, 7);
    }

    @Test
    void hidesWhatIsBelowAnInvisibleNode() {
        Draft draft = lit("{type: 'point'}").set("/nodes/1/extensions/KHR_node_visibility/visible", false);
        Scene scene = load(draft.set("/nodes/1/mesh", 0));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(1);
        assertThat(scene.lights()).isEmpty();
    }

    @Test
    void numbersCamerasAsTheFileDoesAndIgnoresTheirScale() {
        Draft draft = Draft.triangle().set("/scenes/0/nodes", "[0, 1, 2]").set("/cameras", """
                [{type: 'perspective', perspective: {yfov: 0.7, znear: 0.1}},
                 {type: 'orthographic', orthographic: {xmag: 2, ymag: 2, znear: 0, zfar: 9}},
                 {type: 'perspective', perspective: {yfov: 1, znear: 1, zfar: 50}}]""");
        draft.add("nodes", "{camera: 1, translation: [0, 0, 3]}");
        draft.add("nodes", "{camera: 0, translation: [4, 0, 0], scale: [2, 3, 4], rotation: " + QUARTER_ABOUT_Y + "}");
        draft.add("nodes", "{camera: 2, translation: [0, 8, 0]}");
        List<Camera> cameras = load(draft).cameras();
        assertThat(cameras)
                .extracting(camera -> camera.projection().orElseThrow())
                .containsExactly(
                        Perspective.of(Angle.radians(0.7), 0.1, Double.POSITIVE_INFINITY),
                        Ortho.ofHeight(4, 0, 9),
                        Perspective.of(Angle.radians(1), 1, 50));
        assertNear(cameras.get(0).pose().toEye(new Vec3(0, 1, -2)), 2, 1, -4);
        assertNear(cameras.get(2).pose().position(), 0, 8, 0);
    }

    @Test
    void neverStretchesACamerasPicture() {
        Draft draft = Draft.triangle()
                .set("/nodes/0/camera", 0)
                .set(
                        "/cameras",
                        "[{type: 'perspective', perspective: {yfov: " + Math.PI / 2 + ", aspectRatio: 1, znear: 1}}]");
        View view = View.of(load(draft).cameras().get(0), Viewport.of(400, 200));
        assertNear(view.rayThrough(new Vec2(300, 0)).direction().times(Math.sqrt(3)), 1, 1, -1);
    }

    @Test
    void keepsThePlaceOfACameraWhoseLensIsWrong() {
        Scene scene =
                load(Draft.triangle().set("/cameras", "[{type: 'perspective', perspective: {yfov: 45, znear: 1}}]"));
        assertThat(scene.cameras().get(0).projection()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("camera 0");
    }

    /** Puts a light at (5, 0, 0), shining along -X. */
    private static Draft lit(String light) {
        Draft draft = Draft.triangle().set("/extensions/KHR_lights_punctual/lights", "[" + light + "]");
        draft.add("nodes", "{translation: [5, 0, 0], scale: [3, 3, 3], rotation: " + QUARTER_ABOUT_Y + "}");
        return draft.set("/nodes/1/extensions/KHR_lights_punctual/light", 0).set("/scenes/0/nodes", "[0, 1]");
    }

    @Test
    void placesASpotLightByItsNode() {
        String spot = "{type: 'spot', color: [1, 0.5, 0], intensity: 20, range: 9, spot: {innerConeAngle: 0.25}}";
        Light light = load(lit(spot)).lights().get(0);
        assertThat(light.kind()).isEqualTo(Light.Kind.SPOT);
        assertNear(light.position(), 5, 0, 0);
        assertNear(light.direction(), -1, 0, 0);
        assertThat(light.color()).isEqualTo(Color.linear(1, 0.5, 0));
        assertThat(light.intensity()).isEqualTo(20 / Math.PI);
        assertThat(light.range()).isEqualTo(9);
        assertThat(light.innerAngle()).isEqualTo(Angle.radians(0.25));
        assertThat(light.outerAngle().inDegrees()).isCloseTo(45, within(1e-9));
    }

    @Test
    void takesAConeOfARoundedRightAngle() {
        Light light = load(lit("{type: 'spot', spot: {outerConeAngle: 1.5707964}}"))
                .lights()
                .get(0);
        assertThat(light.outerAngle().inDegrees()).isCloseTo(90, within(1e-9));
    }

    @Test
    void dimsDaylightToWhatAPictureHoldsAndKeepsItsProportions() {
        Draft draft = lit("{type: 'directional', intensity: 80000}, {type: 'directional', intensity: 20000}")
                .set("/nodes/0/extensions/KHR_lights_punctual/light", 1);
        List<Light> lights = load(draft).lights();
        assertThat(lights.get(1).intensity()).isCloseTo(4 * lights.get(0).intensity(), within(1e-9));
        assertThat(lights.get(1).intensity()).isBetween(0.5, 1.5);
    }

    @Test
    void warnsOfALightOfAnUnknownType() {
        assertThat(load(lit("{type: 'area'}")).lights()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("light 0");
    }
}
