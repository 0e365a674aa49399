package dev.mirante.cli.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.cli.commands.Run;
import dev.mirante.cli.console.Console;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.viewer.ScriptedSurface.Step;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Key;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The viewer's commands, which need no display. {@code ViewCommandTest} has the real windows. */
class ViewerTest {
    private static final String WEDGE = "v -1 -1 2\nv 1 -1 2\nv 0 1 2\nv 0 0 -2\nf 1 2 3\nf 2 1 4\nf 3 2 4\nf 1 3 4\n";
    private static final String COMMANDS = "0123456789nNfpplllLmmM,..<<>tgxczookkKhr j]";
    private static final List<Key> HELD = List.of(Key.W, Key.A, Key.S, Key.E, Key.LEFT, Key.UP, Key.SHIFT, Key.ESCAPE);

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    private final Session session = new Session(console, EngineOptions.DEFAULT.withThreads(1));

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("wedge.obj"), WEDGE);
    }

    @AfterEach
    void closeSession() {
        session.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"6t", "8..", "3p<", "ptttxc", "4mmgzr", "byu", "Ybuu"})
    void renderDrawsTheScreenshotFromTheSavedView(String keys) throws IOException {
        play("lookat", true, List.of(typing(keys), typing("iv")));
        Path again = folder.resolve("again.png");
        assertThat(Run.of("render", model, "@" + folder.resolve("wedge-1.view"), "-o", again))
                .isEqualTo(new Run(0, "", ""));
        assertThat(again).hasSameBinaryContentAs(folder.resolve("wedge-1.png"));
    }

    @ParameterizedTest
    @CsvSource({"']]]', near, 0.1", "'jj]]]]]][[[', far, 0.1", "'J[', far, 1.9666667", "'  ', near, 0"})
    void aSavedViewKeepsThePoseThatTheKeysChose(String keys, String clip, double seconds) throws IOException {
        model = Files.writeString(folder.resolve("wedge.gltf"), sliding());
        play("lookat eye=0,0,9", true, List.of(typing(keys), typing("iv")));
        String saved = Files.readString(folder.resolve("wedge-1.view"));
        assertThat(saved).contains("--animation " + clip);
        assertThat(Double.parseDouble(saved.replaceFirst("(?s).*--time (\\S+).*", "$1")))
                .isCloseTo(seconds, within(1e-6));
        Path again = folder.resolve("again.png");
        assertThat(Run.of("render", model, "@" + folder.resolve("wedge-1.view"), "-o", again))
                .isEqualTo(new Run(0, "", ""));
        assertThat(again).hasSameBinaryContentAs(folder.resolve("wedge-1.png"));
        assertThat(ImageIO.read(folder.resolve("wedge-1.png").toFile()).getRGB(24, 18))
                .as("the triangle, within near and far")
                .isNotEqualTo(-1);
    }

    /** Returns a triangle with two clips of 2 s, which take it 3 nearer and 30 farther. */
    private static String sliding() {
        ByteBuffer data = ByteBuffer.allocate(92).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer()
                .put(new float[] {-3, -3, 0, 3, -3, 0, 0, 3, 0, 0, 2, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, -30});
        String clip = """
                {"name": "%s", "samplers": [{"input": 1, "output": %d}],
                 "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}""";
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
                 "buffers": [{"byteLength": 92, "uri": "data:application/octet-stream;base64,%s"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 92}],
                 "accessors": [
                  {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR"},
                  {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 68, "componentType": 5126, "count": 2, "type": "VEC3"}],
                 "animations": [%s, %s]}
                """.formatted(
                Base64.getEncoder().encodeToString(data.array()), clip.formatted("near", 2), clip.formatted("far", 3));
    }

    @Test
    void aBadFileThatIsDroppedLeavesTheModelOpen() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.obj"), "v 0 0 0\nf 1 2 3\n");
        play("lookat", true, List.of((sink, surface) -> sink.dropped(List.of(bad)), typing("i")));
        assertThat(err.toString()).contains("bad.obj").hasLineCount(1);
        assertThat(out.toString()).isEqualTo("saved " + folder.resolve("wedge-1.png") + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookat", "orbit elevation=90", "fps", "follow", "film", "pantilt", "vrc", "opencv"})
    void noInputOrSizeOfWindowBreaksIt(String camera) throws IOException {
        List<Path> others = List.of(
                model,
                Files.writeString(folder.resolve("flat.obj"), "v 0 0 0\nv 1e-6 0 0\nv 0 1e-6 0\nf 1 2 3\n"),
                Files.writeString(folder.resolve("far.obj"), "v 5e6 0 0\nv 5e6 1 0\nv 5e6 0 1\nf 1 2 3\n"));
        Random random = new Random(camera.hashCode());
        List<Step> steps = new ArrayList<>();
        Stream.generate(() -> anyStep(random, others)).limit(300).forEach(steps::add);
        steps.add((sink, surface) -> sink.dropped(List.of(model, model)));
        play(camera, false, steps);
        assertThat(err.toString()).isEmpty();
        assertThat(out.toString()).endsWith(" and 1 more\n");
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is meant.
    private static Step anyStep(Random random, List<Path> models) {
        int x = random.nextInt(-20, 70);
        int y = random.nextInt(-20, 60);
        boolean down = random.nextBoolean();
        int which = random.nextInt(1000);
        return switch (random.nextInt(12)) {
            case 0 -> (sink, surface) -> sink.pointerAt(x, y);
            case 1 -> (sink, surface) -> sink.pointerMovedBy(x, y);
            case 2 -> (sink, surface) -> sink.button(Button.values()[which % 3], down);
            case 3 -> (sink, surface) -> sink.key(HELD.get(which % HELD.size()), down);
            case 4 -> (sink, surface) -> sink.wheel(x - 25);
            case 5 -> (sink, surface) -> surface.resize(Math.max(1, x), Math.max(1, y));
            case 6 ->
                (sink, surface) -> {
                    sink.pointerAt(x / 2.0, y / 2.0);
                    Stream.of(true, false, true, false).forEach(press -> sink.button(Button.LEFT, press));
                    if (which < 100) {
                        sink.dropped(List.of(models.get(which % models.size())));
                    }
                };
            default -> typing(String.valueOf(COMMANDS.charAt(which % COMMANDS.length())));
        };
    }

    private static Step typing(String keys) {
        return (sink, surface) -> keys.chars().forEach(sink::typed);
    }

    private void play(String camera, boolean patient, List<Step> steps) {
        List<Path> models = List.of(model);
        ViewRequest request = ViewRequest.of(Viewport.of(48, 36)).withCamera(Spec.parse(camera));
        Exhibit exhibit = new Exhibit(models, session.load(models, reference -> {}), request, session.plugins());
        Keepsakes keepsakes = new Keepsakes(session, folder, new LookFlags());
        Viewer viewer = new Viewer(
                session,
                console,
                keepsakes,
                exhibit,
                new Clips(exhibit.scene(), new ModelFlags()),
                RenderOptions.DEFAULT.withSamples(1));
        ScriptedSurface.play(steps, patient, session.engine().newRenderer(), viewer);
    }
}
