package dev.mirante.core.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.camera.View;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.math.Mat4;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSpecTest {
    private static final List<String> WILD = List.of(
            "0",
            "-0",
            "1",
            "-1",
            "2",
            "0.5",
            "90",
            "180",
            "1e-9",
            "1e9",
            "1e-150",
            "1e150",
            "4.9e-324",
            "1.7e308",
            "-1.7e308");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lokat                          | -                         | did you mean 'lookat'
            -                              | cabnet                    | did you mean 'cabinet'
            orbit azimut=3                 | -                         | did you mean 'azimuth'
            vrc type=paralel               | -                         | did you mean 'parallel'
            -                              | perspective fovy=180      | fovy=180: must be greater than 0 and less than 180
            -                              | fisheye fov=400           | at most 360
            -                              | perspective fovy=NaN      | 'NaN' is not a finite number
            -                              | perspective near=1e999    | near=1e999
            -                              | perspective near=0        | near (0.0)
            -                              | perspective far=-1        | far (-1.0)
            -                              | perspective near=9 far=2  | near (9.0) must be less than far (2.0)
            -                              | ortho far=inf             | far (Infinity) must be finite
            -                              | ortho left=1 right=1      | left (1.0) must be less than right (1.0)
            -                              | ortho height=2 top=3      | either height
            -                              | general direction=1,0,0   | direction=1,0,0
            -                              | general q=0               | q (0.0)
            lookat eye=1,2,3 target=1,2,3  | -                         | eye
            lookat eye=1,2                 | -                         | must be written x,y,z
            orbit distance=0               | -                         | distance=0: must be greater than 0
            follow hdist=0 vdist=0         | -                         | hdist
            vrc prp=1,1,0                  | -                         | prp
            vrc window=1,1,0,2             | -                         | window=1,1,0,2
            vrc front=-1 back=1            | -                         | back (1.0) must be less than front (-1.0)
            opencv distortion=1,2,3        | -                         | k1,k2,p1,p2
            file:x                         | -                         | file:N
            file:0                         | -                         | has no cameras
            """)
    void aMistakeIsNamed(String camera, String projection, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Requests.view(camera, projection))
                .withMessageContaining(message);
    }

    @Test
    void wildValuesGiveAFiniteViewOrAnIllegalArgumentException() {
        Random random = new Random(9);
        List<CameraPlugin> cameras = Requests.PLUGINS.all(CameraPlugin.class);
        List<ProjectionPlugin> projections = Requests.PLUGINS.all(ProjectionPlugin.class);
        int accepted = 0;
        for (int i = 0; i < 3000; i++) {
            String camera = i % 3 == 0 ? "-" : wildSpec(pick(cameras, random), random);
            String projection = i % 3 == 1 ? "-" : wildSpec(pick(projections, random), random);
            try {
                View view = Requests.view(camera, projection);
                Mat4 matrix = view.isPlanar() ? view.clipFromWorld() : view.eyeFromWorld();
                assertThat(Arrays.stream(matrix.toColumnMajor()))
                        .as("%s | %s", camera, projection)
                        .allMatch(Double::isFinite);
                accepted++;
            } catch (IllegalArgumentException refused) {
                assertThat(refused.getMessage())
                        .as("%s | %s", camera, projection)
                        .isNotBlank()
                        .doesNotContain("\n");
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }

    private static String wildSpec(Plugin plugin, Random random) {
        StringJoiner spec = new StringJoiner(" ").add(plugin.name());
        for (Parameter<?> parameter : plugin.parameters()) {
            if (random.nextInt(4) == 0) {
                spec.add(parameter.name() + "=" + wildValue(parameter.type(), random));
            }
        }
        return spec.toString();
    }

    private static String wildValue(String type, Random random) {
        if (type.contains("|") && !type.startsWith("number")) {
            return pick(List.of(type.split("\\|", -1)), random);
        }
        int count = type.contains("...") ? 16 : type.split(",", -1).length;
        return Stream.generate(() -> pick(WILD, random)).limit(count).collect(Collectors.joining(","));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
