package dev.mirante.benchmarks.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.backend.lwjgl.context.ContextThread;
import dev.mirante.benchmarks.raster.Flight;
import dev.mirante.benchmarks.raster.Workload;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A peer is fair only if it draws the same picture. */
class MinimalRendererTest {
    private static final Viewport SIZE = Viewport.of(640, 360);

    @ParameterizedTest
    @EnumSource(names = {"BOXES", "INSTANCES"})
    void drawsAGeneratedSceneAsTheRasterizerDoes(Workload workload) {
        Flight flight = workload.create();
        View view = flight.advance(SIZE);
        int[] upwards = new int[SIZE.width() * SIZE.height()];
        try (ContextThread thread = openGl()) {
            thread.run(() -> {
                new MinimalRenderer(flight, SIZE).draw(view);
                glReadPixels(0, 0, SIZE.width(), SIZE.height(), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, upwards);
            });
        }
        try (Mirante engine = Mirante.create()) {
            Frame ours = engine.render(flight.scene(), view, flight.options());
            long covered = IntStream.of(ours.pixels())
                    .filter(pixel -> pixel != 0xFFFFFFFF)
                    .count();
            long different = IntStream.range(0, upwards.length)
                    .filter(i ->
                            differ(upwards[i], ours.pixelAt(i % SIZE.width(), SIZE.height() - 1 - i / SIZE.width())))
                    .count();
            assertThat(different).isLessThan(covered / 100);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BUNNY", "SPONZA", "HELMET"})
    void drawsAPublicModelAsTheRasterizerDoes(Workload workload) {
        System.setProperty("mirante.models", Needs.publicModels().toString());
        drawsAGeneratedSceneAsTheRasterizerDoes(workload);
    }

    private static ContextThread openGl() {
        try {
            return new ContextThread(ContextSource.AUTO.open());
        } catch (MiranteException e) {
            Needs.that(false, "OpenGL: " + e.getMessage());
            throw e;
        }
    }

    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16)
                .anyMatch(shift -> Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)) > 4);
    }
}
