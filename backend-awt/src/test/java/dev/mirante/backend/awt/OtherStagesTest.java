package dev.mirante.backend.awt;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.PixelBackend;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** Other people's rasterizers and backends: one that wraps the default, and those that know only 8-bit frames. */
class OtherStagesTest {
    private static final View VIEW = View.of(Pose.IDENTITY, Ortho.ofHeight(4, 1, 9), new Viewport(2, 1, 8, 8));
    private static final RenderOptions OPTIONS = RenderOptions.DEFAULT.withBackground(Color.linear(0, 0, 1));
    private static final Color PAINT = Color.srgb(0xC08040);

    /** Its near face is 4 away, and covers the middle 4x4 pixels. */
    private static final Scene BOX =
            Scene.of(Node.of(Shapes.box(2, 2, 2), Material.unlit(PAINT)).setPosition(0, 0, -5));

    private final Logger logger = (Logger) LoggerFactory.getLogger("dev.mirante");
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();

    /** Counts the passes of the default rasterizer. */
    public static final class CountingPlugin implements RasterizerPlugin {
        static final AtomicInteger PASSES = new AtomicInteger();

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String description() {
            return "Counts passes";
        }

        @Override
        public Rasterizer create(Arguments arguments, Stages stages) {
            LinearRasterizer inner = (LinearRasterizer) stages.newRasterizer();
            return new LinearRasterizer() {
                @Override
                public void rasterize(SurfaceJob job, Frame target) {
                    PASSES.incrementAndGet();
                    inner.rasterize(job, target);
                }

                @Override
                public void rasterize(SurfaceJob job, Buffers target) {
                    PASSES.incrementAndGet();
                    inner.rasterize(job, target);
                }

                @Override
                public void close() {
                    inner.close();
                }
            };
        }
    }

    @BeforeEach
    void listen() {
        log.start();
        logger.addAppender(log);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(log);
    }

    @Test
    void aPluginWrapsTheDefaultRasterizerAndLosesNothing(@TempDir Path folder) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("counting.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + RasterizerPlugin.class.getName()));
            jar.write(CountingPlugin.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        Scene glowing = Scene.of(Node.of(Shapes.sphere(1.5, 12), Material.DEFAULT.withEmissive(Color.linear(3, 0, 0)))
                .setPosition(0, 0, -5));
        EngineOptions wrapped =
                EngineOptions.DEFAULT.withPluginFolders(List.of(folder)).withRasterizer("counting");
        try (Mirante usual = Mirante.create();
                Mirante engine = Mirante.create(wrapped)) {
            for (RenderOptions options :
                    List.of(OPTIONS, OPTIONS.withExposure(-2).withShadows(true))) {
                CountingPlugin.PASSES.set(0);
                assertThat(engine.render(glowing, VIEW, options).pixels())
                        .isEqualTo(usual.render(glowing, VIEW, options).pixels());
                assertThat(CountingPlugin.PASSES).hasPositiveValue();
            }
        }
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasterizer", "backend"})
    void anEightBitPluginDrawsItsOwnPixelsWithNoWarning(String kind) {
        Frame expected = Frame.of(10, 9);
        paintTheBox(BOX, VIEW, OPTIONS, expected);
        try (Mirante engine = eightBit(kind)) {
            assertThat(engine.render(BOX, VIEW, OPTIONS).pixels()).isEqualTo(expected.pixels());
        }
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasterizer", "backend"})
    void anEightBitPluginGetsEffectsAndExposure(String kind) {
        SurfaceEffect dimmed = (light, place) -> light.over(place.distance());
        RenderOptions options = OPTIONS.withEffect(dimmed)
                .withEffect(picture -> picture.recolor(pixel -> {
                    Triple rgb = pixel.color().rgb();
                    return new Rgba(
                            new Triple(rgb.z(), rgb.y(), rgb.x()), pixel.color().alpha());
                }))
                .withExposure(2);
        try (Mirante engine = eightBit(kind)) {
            Frame frame = engine.render(BOX, VIEW, options, Frame.Output.DEPTH, Frame.Output.NORMALS);

            // Two stops undo the division by 4, and red and blue have changed places.
            assertThat(frame.pixelAt(5, 4)).isEqualTo(0xFF4080C0);
            assertThat(frame.pixelAt(2, 1)).isEqualTo(0xFF0000FF);
            assertThat(frame.pixelAt(1, 0)).isZero();
            assertThat(frame.depthAt(5, 4)).isEqualTo(4);
            for (int x = 4; x < 8; x++) {
                assertThat(frame.normals()[3 * (4 * 10 + x) + 2])
                        .as("normal %d", x)
                        .isGreaterThan(0.999f);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasterizer", "backend"})
    void anEightBitPluginGetsEveryToneMap(String kind) {
        try (Mirante usual = Mirante.create();
                Mirante engine = eightBit(kind)) {
            for (ToneMap map : ToneMap.values()) {
                RenderOptions options = OPTIONS.withToneMap(map);
                assertThat(engine.render(BOX, VIEW, options).pixels())
                        .as("%s", map)
                        .isEqualTo(usual.render(BOX, VIEW, options).pixels());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasterizer", "backend"})
    void theUserIsToldOnceOfEachThingThatIsLost(String kind) {
        RenderOptions options = OPTIONS.withShadows(true)
                .withEnvironment(Environment.of(1, 1, new float[] {1, 1, 1}))
                .withShading(point -> Triple.ONE)
                .withToneMap(ToneMap.ACES);
        try (Mirante engine = eightBit(kind)) {
            engine.render(BOX, VIEW, options);
            engine.render(BOX, VIEW, options);
        }
        assertThat(warnings()).hasSize(4).allMatch(line -> line.startsWith("the " + kind + " knows only 8-bit frames"));
        assertThat(String.join("\n", warnings()))
                .contains("shadows", "environment", "shading model", "brighter than white");
    }

    private List<String> warnings() {
        return log.list.stream()
                .filter(event -> event.getLevel().isGreaterOrEqual(Level.WARN))
                .map(ILoggingEvent::getFormattedMessage)
                .toList();
    }

    private static Mirante eightBit(String kind) {
        PixelBackend backend = () -> OtherStagesTest::paintTheBox;
        Module stage = kind.equals("backend")
                ? binder -> binder.bind(Backend.class).toInstance(backend)
                : binder -> binder.bind(Rasterizer.class).toInstance(OtherStagesTest::paintTheBox);
        return Guice.createInjector(Modules.override(new MiranteModule()).with(stage))
                .getInstance(Mirante.class);
    }

    /** Draws {@link #BOX} with only what release 1.0 has. */
    private static void paintTheBox(Scene scene, View view, RenderOptions options, Frame target) {
        int paint = scene.roots().get(0).parts().get(0).material().baseColor().toArgb();
        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < 8; x++) {
                boolean inside = x >= 2 && x < 6 && y >= 2 && y < 6;
                int i = (view.viewport().y() + y) * target.width()
                        + view.viewport().x()
                        + x;
                target.pixels()[i] = inside ? paint : options.background().toArgb();
                if (target.has(Frame.Output.DEPTH)) {
                    target.depths()[i] = inside ? 4 : Float.POSITIVE_INFINITY;
                }
                if (target.has(Frame.Output.IDS)) {
                    target.ids()[i] = inside ? 0 : Frame.NO_NODE;
                }
            }
        }
    }
}
