package dev.mirante.cli.flags;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.mirante.camera.rig.CameraPath;
import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PathFileTest {
    private static final Path FILE = Path.of("tour.path");
    private static final Exhibit CUBE = new Exhibit(
            List.of(),
            Scene.of(Node.of(Shapes.box(2, 2, 2), Material.DEFAULT)),
            ViewRequest.of(Viewport.of(64, 48)),
            Plugins.discover(List.of()));

    public static String sample() throws IOException {
        try (InputStream in = PathFileTest.class.getResourceAsStream("format-1.path")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static void assertPlays(byte[] content) {
        Shots shots = Shots.along(PathFile.parse(FILE, content), CUBE, 8);
        for (int frame = 0; frame < shots.count(); frame++) {
            assertThat(shots.views().apply(frame).pose().position().isFinite()).isTrue();
        }
    }

    @Test
    void theSampleOfFormatOneIsReadHoweverItWasSaved() throws IOException {
        String windows = sample().replace("\n", "\r\n").replace("1.5   ", "1,5\t");
        for (byte[] content :
                List.of(sample().getBytes(UTF_8), ("\uFEFF" + windows).getBytes(UTF_8), windows.getBytes(UTF_16))) {
            PathFile file = PathFile.parse(FILE, content);
            CameraPath path = file.resolve(CUBE).path();
            assertThat(file.framesAt(10)).isEqualTo(31);
            assertThat(path.at(0).isParallel()).isTrue();
            assertThat(((Perspective) path.at(1).projection()).fovy()).isEqualTo(Angle.degrees(50));
            assertThat(path.at(1.5).pose().position().distanceTo(new Vec3(Math.sqrt(48), 4, 0)))
                    .isLessThan(1e-9);
            assertThat(path.at(3).pose().back().distanceTo(Vec3.Y)).isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "0 front : must begin with the line",
                "'# mirante path 2;0 front' : in format 2",
                "'# mirante path 1' : has no keys",
                "'# mirante path 1;1 front;1 top' : 'line 3: the time 1 must be later'",
                "'# mirante path 1;front' : 'line 2: a key must be written'",
                "'# mirante path 1;soon front' : 'line 2: '",
                "'# mirante path 1;;0 lokat' : lookat",
                "'# mirante path 1;0 isometrc' : isometric",
                "'# mirante path 1;0 top distance=3' : takes no parameters",
            })
    void aMistakeIsNamed(String lines, String message) {
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> PathFile.parse(FILE, lines.replace(';', '\n').getBytes(UTF_8))
                        .resolve(CUBE))
                .withMessageContaining("tour.path")
                .withMessageContaining(message);
    }

    @Test
    void aMangledFileGivesItsFramesOrAFileException() throws IOException {
        String[] scraps = {
            "|",
            "#",
            "=",
            ",",
            "\n",
            " ",
            "-",
            "0",
            "9",
            "e9",
            "e-300",
            "e300",
            "inf",
            "NaN",
            "\0",
            "é",
            " near=",
            " far=inf",
            "\n4 fps",
            "\n5 vrc",
            " | fisheye",
            " | cabinet"
        };
        Random random = new Random(11);
        String sample = sample();
        int played = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(sample);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(2), scraps[random.nextInt(scraps.length)]);
            }
            try {
                assertPlays(text.toString().getBytes(UTF_8));
                played++;
            } catch (FileException refusal) {
                assertThat(refusal.file()).isEqualTo(FILE);
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(played).isBetween(200, 2800);
    }
}
