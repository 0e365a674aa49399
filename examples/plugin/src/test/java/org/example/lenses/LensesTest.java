package org.example.lenses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.CameraContract;
import dev.mirante.testkit.ProjectionContract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LensesTest {
    @TestFactory
    Stream<DynamicTest> paniniKeepsTheContract() {
        return ProjectionContract.tests("panini", "panini d=0.5 fov=200", "panini d=3 fov=150");
    }

    @TestFactory
    Stream<DynamicTest> dollyZoomKeepsTheContract() {
        return CameraContract.tests("dollyzoom", "dollyzoom fovy=120 height=9 target=1,0,0");
    }

    @Test
    void paniniIsStereographicAlongTheHorizonAndKeepsVerticalsStraight() {
        View view = view("lookat eye=0,0,0 target=0,0,-1", "panini d=1 fov=180");

        assertThat(List.of(-3.0, 0.0, 8.0))
                .allSatisfy(y -> assertThat(pixel(new Vec3(2, y, -2), view).x())
                        .isCloseTo(200 + 200 * Math.tan(Math.PI / 8), within(1e-9)));
    }

    @Test
    void paniniWithoutCompressionIsAPerspective() {
        Vec2 pixel = pixel(new Vec3(1, 2, -4), view("lookat eye=0,0,0 target=0,0,-1", "panini d=0 fov=90"));

        assertThat(pixel.distanceTo(new Vec2(250, 100))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60, 150})
    void aDollyZoomKeepsTheSizeOfItsTarget(int fovy) {
        ViewRequest request = request("dollyzoom height=8 fovy=" + fovy).withNamedView(NamedView.FRONT);

        assertThat(pixel(Vec3.Y, resolve(request)).y()).isCloseTo(150, within(1e-9));
    }

    private static View view(String camera, String projection) {
        return resolve(request(camera).withProjection(Spec.parse(projection)));
    }

    private static ViewRequest request(String camera) {
        return ViewRequest.of(Viewport.of(400, 400)).withCamera(Spec.parse(camera));
    }

    private static View resolve(ViewRequest request) {
        return request.resolve(new Scene(), Plugins.discover(List.of()));
    }

    private static Vec2 pixel(Vec3 point, View view) {
        return view.project(point).orElseThrow().pixel();
    }
}
