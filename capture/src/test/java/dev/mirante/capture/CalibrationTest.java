package dev.mirante.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
    private static final ViewRequest VGA = ViewRequest.of(Viewport.of(640, 480));

    private static final String YAML = """
            %YAML:1.0
            ---
            calibration_time: "Mon 10:41:07"
            image_width: 640
            image_height: 480
            # flags: +fix_k4
            camera_matrix: !!opencv-matrix
               rows: 3
               cols: 3
               dt: d
               data: [ 500., 0., 3.2050000000000000e+02, 0.,
                   501., 240., 0., 0., 1. ]
            distortion_coefficients: !!opencv-matrix
               rows: 1
               cols: 5
               dt: d
               data: [ 1.0000000000000001e-01, -0.25, 0., 0., 0.5 ]
            """;
    private static final String XML = """
            <?xml version="1.0"?>
            <opencv_storage>
            <imageSize>640 480</imageSize>
            <!-- flags: +fix_k4 -->
            <cameraMatrix type_id="opencv-matrix"><rows>3</rows><cols>3</cols><dt>d</dt>
              <data>
                500. 0. 3.205e+02 0. 501. 240. 0. 0. 1.</data></cameraMatrix>
            <distCoeffs type_id="opencv-matrix"><rows>5</rows><cols>1</cols><dt>d</dt>
              <data>0.1 -0.25 0. 0. 0.5</data></distCoeffs>
            </opencv_storage>
            """;
    private static final String JSON = """
            {
                "image_width": 640, "image_height": 480, "mean error": 0.3
                // flags: +fix_k4
                ,
                "camera_matrix": { "type_id": "opencv-matrix", "rows": 3, "cols": 3, "dt": "d",
                    "data": [ 500.0, 0.0, 320.5, 0.0, 501.0, 240.0, 0.0, 0.0, 1.0 ] },
                "dist_coeffs": [[ 0.1, -0.25, 0.0, 0.0, 0.5 ]]
            }
            """;
    private static final String ROS_TOPIC = """
            header:
              frame_id: camera
            height: 480
            width: 640
            distortion_model: "plumb_bob"
            d:
            - 0.1
            - -0.25
            - 0.0
            - 0.0
            - 0.5
            K: [500.0, 0.0, 320.5, 0.0, 501.0, 240.0, 0.0, 0.0, 1.0]
            P: [490.0, 0.0, 320.5, 0.0, 0.0, 490.0, 240.0, 0.0, 0.0, 0.0, 1.0, 0.0]
            roi:
              height: 0
              width: 0
            ---
            """;

    @TempDir
    Path folder;

    @Test
    void everyDialectGivesTheSameLens() throws IOException {
        String rosFile =
                YAML.replace(" !!opencv-matrix", "").replace("   dt: d\n", "") + "distortion_model: plumb_bob\n";
        for (String text : List.of(YAML, XML, JSON, ROS_TOPIC, rosFile, YAML.replace("\n", "\r\n"))) {
            Calibration calibration = read(text);
            assertThat(calibration.size()).as(text).contains(VGA.viewport());
            assertThat(calibration.applyTo(VGA).projection())
                    .contains(Spec.parse("calibrated fx=500 fy=501 cx=320.5 cy=240 distortion=0.1,-0.25,0,0,0.5"));
        }
    }

    @Test
    void aPictureIsScaledAboutItsCorner() throws IOException {
        Calibration calibration = read(YAML);
        assertThat(calibration
                        .applyTo(VGA.withViewport(Viewport.of(320, 240)))
                        .projection()
                        .orElseThrow()
                        .values())
                .containsAllEntriesOf(Map.of("fx", "250", "cx", "160", "cy", "119.75"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> calibration.applyTo(VGA.withViewport(Viewport.of(640, 360))))
                .withMessageContaining("640x480");
    }

    @Test
    void theFilesPoseServesUnlessAnotherIsGiven() throws IOException {
        Calibration calibration = read(YAML + "rvec: [0, 1, 0]\ntvec: [0, 0, 5]\n");
        assertThat(calibration.applyTo(VGA).camera()).contains(Spec.parse("opencv rvec=0,1,0 tvec=0,0,5"));
        ViewRequest given = calibration.applyTo(VGA.withCamera(Spec.parse("opencv tvec=1,2,3 near=2")));
        assertThat(given.camera()).contains(Spec.parse("opencv rvec=0,1,0 tvec=1,2,3"));
        assertThat(given.projection().orElseThrow().values()).containsEntry("near", "2");
    }

    @Test
    void aFisheyeIsKnownByItsModel() throws IOException {
        String four = YAML.replace(", 0.5 ]", " ]");
        for (String model : List.of("distortion_model: equidistant\n", "fisheye_model: 1\n")) {
            assertThat(read(four + model)
                            .applyTo(VGA)
                            .projection()
                            .orElseThrow()
                            .values())
                    .containsEntry("fisheye", "0.1,-0.25,0,0");
        }
    }

    @Test
    void wrongFilesAreRefusedWithTheCause() {
        Map.of(
                        "",
                        "no camera_matrix",
                        YAML.replace("500., 0.", "500., 2."),
                        "skew",
                        YAML.replace("-0.25", ".Nan"),
                        "'.Nan'",
                        YAML.replace("0.5 ]", "0.5, 1 ]"),
                        "not 6",
                        YAML + "distortion_model: double_sphere",
                        "double_sphere")
                .forEach((text, message) -> assertThatExceptionOfType(FileException.class)
                        .isThrownBy(() -> read(text))
                        .withMessageContaining(message));
    }

    private Calibration read(String text) throws IOException {
        return Calibration.read(Files.writeString(folder.resolve("camera"), text));
    }
}
