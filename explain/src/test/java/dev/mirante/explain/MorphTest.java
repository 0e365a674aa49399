package dev.mirante.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MorphTest {
    /** Most of the clip cube, since the far end of all of it may be at infinity. */
    private static final List<Vec3> NDC =
            Box.around(new Vec3(-1, -1, -1), new Vec3(1, 1, 0.9)).corners();

    @ParameterizedTest
    @MethodSource("dev.mirante.explain.Exercises#planarViews")
    void theVolumeBecomesTheCubeOnItsAxesWithoutFolding(String specs) {
        View view = Exercises.view(specs);
        List<Vec3> corners = NDC.stream()
                .map(ndc -> view.clipFromWorld().inverse().times(ndc.asPoint()).dividedByW())
                .toList();
        Morph morph = Morph.of(Pipeline.of(view), corners);

        assertThat(morph.deformation(0)).isEqualTo(Mat4.IDENTITY);
        for (double progress = 0; progress < morph.length(); progress += 0.125) {
            Mat4 deformation = morph.deformation(progress);
            assertThat(deformation.determinant()).isPositive();
            assertThat(corners)
                    .allMatch(corner -> deformation.times(corner.asPoint()).w() > 0);
        }
        Mat4 onAxes = morph.axes(morph.length()).inverse().times(morph.deformation(morph.length()));
        List<Vec3> images = corners.stream()
                .map(corner -> onAxes.times(corner.asPoint()).dividedByW())
                .toList();
        double scale = images.get(0).length() / NDC.get(0).length();
        for (int i = 0; i < NDC.size(); i++) {
            assertThat(images.get(i).times(1 / scale).distanceTo(NDC.get(i))).isCloseTo(0, within(1e-7));
        }
    }
}
