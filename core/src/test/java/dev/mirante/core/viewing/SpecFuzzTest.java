package dev.mirante.core.viewing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Spec;
import dev.mirante.math.Mat4;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An input is a camera's spec and a projection's, with a bar between them. A plain test run tries only the seeds. */
class SpecFuzzTest {
    static Stream<Arguments> seeds() {
        return Stream.of(
                        "lookat eye=4,1,2 target=0,0,0 up=0,1,0|perspective fovy=50 aspect=2 near=0.1 far=inf",
                        "orbit target=1,2,3 distance=9 azimuth=30 elevation=90|ortho height=4 near=-9 far=9",
                        "fps position=1,0,9 height=1.7 yaw=5 pitch=-9|frustum left=-1 right=2 bottom=-1 top=1 near=1",
                        "follow position=1,1,1 forward=1,0,1 hdist=6 vdist=3 tdist=2|oblique angle=30 scale=2 plane=1",
                        "film distance=2 width=3 height=2 near=1 far=50|-",
                        "pantilt position=0,0,1 pan=135 tilt=135 offset=.03,.02,.02 focal=.035 sensor=.03,.02|-",
                        "vrc vrp=-2,0,-2 vpn=1,0,1 vup=0,1,0 prp=2,0,2 prp-space=world window=-2,2,-4,2 back=-10|-",
                        "vrc type=parallel front=1|-",
                        "opencv fx=500 cx=320 cy=240 rvec=0,1,0 tvec=0,0,9 distortion=-0.3,0.1,0,0|-",
                        "-|general zp=-2 q=5 direction=1,1,2",
                        "-|calibrated fy=3e2 fisheye=0.1,0,0,0",
                        "-|matrix rows=2,0,0,0,0,3,0,0,0,0,-1,-2,0,0,-1,0",
                        "orbit distance = 5|fisheye fov=360",
                        "file:0|equirect")
                .map(text -> Arguments.of((Object) text.getBytes(UTF_8)));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyTextGivesAFiniteViewOrOneLineOfRefusal(byte[] input) {
        String[] specs = (new String(input, UTF_8) + "|-").split("\\|", -1);
        View view;
        try {
            view = Requests.view(specs[0], specs[1]);
        } catch (IllegalArgumentException refused) {
            assertThat(refused.getMessage()).isNotBlank().doesNotContain("\n");
            return;
        }
        Mat4 matrix = view.isPlanar() ? view.clipFromEye() : Mat4.IDENTITY;
        assertThat(Arrays.stream(matrix.toColumnMajor())).allMatch(Double::isFinite);
        assertThat(view.pose().position().isFinite()).isTrue();
        Spec camera = Spec.parse(specs[0]);
        assertThat(Spec.parse(camera.toString())).isEqualTo(camera);
    }
}
