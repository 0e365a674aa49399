package dev.mirante.core.viewing;

import static dev.mirante.core.viewing.Requests.BOUNDS;
import static dev.mirante.core.viewing.Requests.PLUGINS;
import static dev.mirante.core.viewing.Requests.VIEWPORT;
import static dev.mirante.core.viewing.Requests.assertSamePicture;
import static dev.mirante.core.viewing.Requests.request;
import static dev.mirante.core.viewing.Requests.scene;
import static dev.mirante.core.viewing.Requests.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.PanTilt;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.camera.ViewKind;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ViewRequestTest {
    @ParameterizedTest
    @EnumSource(NamedView.class)
    void aNamedViewAloneIsThatViewAndCanBeSaved(NamedView named) {
        for (UpAxis up : UpAxis.values()) {
            View view = ViewRequest.of(VIEWPORT).withNamedView(named).withUp(up).resolve(scene(), PLUGINS);

            assertSamePicture(view, named.fit(BOUNDS, VIEWPORT, up));
            assertSamePicture(ViewRequest.reproducing(view, PLUGINS).resolve(new Scene(), PLUGINS), view);
        }
    }

    @ParameterizedTest
    @CsvSource({"-, THREE_POINT", "cabinet, CABINET", "cavalier, CAVALIER", "ortho, TRIMETRIC", "equirect, CURVED"})
    void aProjectionAloneIsEnough(String projection, ViewKind kind) {
        assertThat(ViewKind.of(view("-", projection))).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"film near=50, -", "pantilt near=50, -", "opencv near=50, -", "orbit, perspective near=50"})
    void anEyeThatIsLeftOutRetreatsUntilTheSceneIsBeyondAGivenNear(String camera, String projection) {
        View view = view(camera, projection);

        assertThat(BOUNDS.corners()).allMatch(view::sees).allMatch(corner -> view.distanceTo(corner) > 50);
    }

    @ParameterizedTest
    @CsvSource({"-, fisheye, fisheye", "-, equirect, equirect", "'opencv distortion=0.1,0,0,0', -, opencv"})
    void aLensIsCalledByItsNameInASpecAlsoAsATile(String camera, String projection, String label) {
        CurvedProjection lens = (CurvedProjection) view(camera, projection).projection();

        assertThat(lens.tile(Viewport.of(8, 8), VIEWPORT).withDepthRange(1, 2).label())
                .isEqualTo(label);
    }

    @Test
    void slantingProjectorsLookFromTheFrontUnlessAViewIsNamed() {
        assertThat(view("-", "cabinet").pose().back()).isEqualTo(Vec3.Z);
        assertThat(request("-", "cabinet")
                        .withNamedView(NamedView.TOP)
                        .resolve(scene(), PLUGINS)
                        .pose()
                        .back())
                .isEqualTo(Vec3.Y);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lookat target=1,0,0               | -
            lookat eye=20,9,9                 | -
            lookat eye=3,1,0                  | ortho
            lookat eye=9,9,9 target=0,0,0     | cabinet
            lookat eye=9,9,9 target=0,0,0     | general
            lookat up=0,0,1                   | perspective fovy=100
            orbit azimuth=200                 | -
            orbit elevation=90                | cavalier plane=0
            orbit target=0,5,0                | fisheye fov=100
            orbit target=0,5,0                | perspective near=40
            orbit distance=2                  | ortho
            fps yaw=90 height=2               | -
            fps position=20,0,20 height=2     | -
            follow position=0,0,0 tdist=2     | -
            follow vdist=1 forward=1,0,0      | -
            follow hdist=30                   | -
            film width=2                      | -
            film eye=0,0,30 distance=3        | -
            pantilt position=20,20,9          | -
            pantilt tilt=180 offset=1,1,1     | -
            vrc vrp=0,0,0                     | -
            vrc vpn=0,1,0 type=parallel       | -
            vrc prp=5,5,10 type=parallel      | -
            vrc prp=0,0,30                    | -
            vrc window=0,9,0,9                | -
            opencv rvec=0,0,0 fx=200 cx=100   | -
            opencv fisheye=0,0,0,0            | -
            -                                 | perspective near=50
            -                                 | perspective far=inf
            -                                 | ortho near=0 far=6
            -                                 | ortho near=-20 far=-10
            -                                 | ortho near=100
            -                                 | frustum left=-1 right=1 bottom=-1 top=1 near=20
            -                                 | frustum left=-1 right=1
            -                                 | frustum left=-100 right=100
            -                                 | frustum top=0.01
            -                                 | general q=inf direction=1,1,2
            -                                 | general direction=1,1,2
            -                                 | general zp=0 q=5
            -                                 | general zp=-1 height=1
            """)
    void whatIsLeftOutIsFittedSoThatAllIsSeen(String camera, String projection) {
        View view = view(camera, projection);

        assertThat(BOUNDS.corners()).as("%s", view).allMatch(view::sees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lookat eye=3,1,0.5      | perspective near=7
            lookat target=9,9,9     | perspective fovy=20 aspect=3 far=0.25
            orbit distance=0.125    | ortho height=0.5 far=-30
            orbit azimuth=10        | frustum left=-3 right=1 near=0.3
            orbit target=7,7,7      | oblique plane=2 bottom=-1 top=3
            orbit elevation=-5      | general zp=-2 q=7 near=3
            lookat up=1,1,0         | fisheye near=1000
            """)
    void valuesThatAreGivenAreNeverChanged(String camera, String projection) {
        ViewRequest saved = ViewRequest.reproducing(view(camera, projection), PLUGINS);

        assertThat(saved.camera().orElseThrow().values())
                .containsAllEntriesOf(Spec.parse(camera).values());
        assertThat(saved.projection().orElseThrow().values())
                .containsAllEntriesOf(Spec.parse(projection).values());
    }

    @Test
    void aProjectionStandsInForTheOneThatACameraBrings() {
        assertThat(view("film", "ortho").isParallel()).isTrue();
    }

    @Test
    void aNamedViewLendsItsProjectionAndDirectionToACamera() {
        View view = request("orbit elevation=10", "-")
                .withNamedView(NamedView.ISOMETRIC)
                .resolve(scene(), PLUGINS);

        assertThat(view.isParallel()).isTrue();
        assertThat(((Orbit) view.camera()).azimuth()).isEqualTo(Angle.degrees(45));
    }

    @Test
    void aScenesOwnCamerasAreCountedFromZero() {
        Camera first = LookAt.of(new Vec3(0, 0, 20), Vec3.ZERO);
        Camera second = PanTilt.at(Vec3.ZERO);
        Scene scene = scene().add(first).add(second);

        assertThat(request("file:0", "-").resolve(scene, PLUGINS).camera()).isEqualTo(first);
        assertThat(request("file:1", "-").resolve(scene, PLUGINS)).isEqualTo(View.of(second, VIEWPORT));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> request("file:2", "-").resolve(scene, PLUGINS))
                .withMessageContaining("file:0 to file:1");
    }

    @Test
    void withNoSceneTheDepthRangeIsWide() {
        View view = request("lookat eye=0,0,5 target=0,0,0", "-").resolve(new Scene(), PLUGINS);

        assertThat(List.of(new Vec3(0, 0, 4.8), new Vec3(0, 0, -900))).allMatch(view::sees);
    }

    @Test
    void aPlanarProjectionThatNoPluginKnowsIsSavedAsItsMatrix() {
        View view = view("fps", "-");
        View zoomed =
                view.withProjection(((PlanarProjection) view.projection()).tile(new Viewport(5, 5, 99, 99), VIEWPORT));

        ViewRequest saved = ViewRequest.reproducing(zoomed, PLUGINS);

        assertThat(saved.projection().orElseThrow().name()).isEqualTo("matrix");
        assertSamePicture(saved.resolve(new Scene(), PLUGINS), zoomed);
    }
}
