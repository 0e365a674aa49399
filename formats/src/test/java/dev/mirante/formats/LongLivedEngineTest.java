package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.Formats;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.CancelledException;
import dev.mirante.projection.Viewport;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LongLivedEngineTest extends Loading {
    private final Mirante engine = Mirante.create();

    @AfterEach
    void close() {
        engine.close();
    }

    @Test
    void anInterruptEndsEachKindOfWorkAndLeavesTheEngineWhole() {
        Path model = write("a.obj", Samples.OBJ);
        Scene scene = engine.load(model);
        Frame frame = engine.render(scene, viewOf(scene));
        List<ThrowingCallable> calls = List.of(
                () -> engine.load(model),
                () -> engine.render(scene, viewOf(scene)),
                () -> engine.draw(scene, viewOf(scene)),
                () -> engine.save(frame, folder.resolve("a.png")));

        for (ThrowingCallable call : calls) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(call).isInstanceOf(CancelledException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }

        assertThat(folder.toFile().list()).containsExactly("a.obj");
        assertThat(engine.render(scene, viewOf(scene)).pixels()).isEqualTo(frame.pixels());
    }

    @Test
    void closingEndsALoadButNotWhatWasHandedOutOrComesLater() {
        Formats formats = engine.formats();
        try (Renderer renderer = engine.newRenderer()) {
            assertThatThrownBy(() -> formats.load(endless(engine::close), "a.obj"))
                    .isInstanceOf(CancelledException.class)
                    .hasMessageContaining("engine was closed");

            Scene scene = formats.load(write("a.obj", Samples.OBJ));
            Frame frame = Frame.of(8, 8);
            renderer.render(scene, viewOf(scene), RenderOptions.DEFAULT, frame);
            engine.save(frame, folder.resolve("a.png"));
            assertThat(frame.pixelAt(0, 0)).isNotZero();
        }
    }

    @Test
    void aCancellationWithinADecoderIsNoDamagedTexture() {
        Cancellation request = new Cancellation();
        write("a.png", Samples.picture("png", -1));
        write("a.mtl", "newmtl m\nmap_Kd a.png\n");
        Path model = write("a.obj", "mtllib a.mtl\nusemtl m\n" + VERTICES + "f 1 2 3\n");

        assertThatThrownBy(() -> formats().withCancellation(request).load(model, warnings::add, file -> {
                    if (file.endsWith("a.png")) {
                        request.cancel("the client has gone");
                    }
                }))
                .isInstanceOf(CancelledException.class)
                .hasMessageEndingWith("the client has gone");
        assertThat(warnings).isEmpty();
    }

    @Test
    void theTimeLimitHoldsForLoadsAndForEachRenderersFrames() {
        Scene scene = load("a.obj", Samples.OBJ);
        EngineOptions hasty = EngineOptions.DEFAULT.withLimits(limits.withTime(Duration.ofNanos(1)));

        try (Mirante limited = Mirante.create(hasty);
                Renderer renderer = limited.newRenderer()) {
            List<ThrowingCallable> calls = List.of(
                    () -> limited.formats().load(endless(() -> {}), "a.obj"),
                    () -> limited.render(scene, viewOf(scene)),
                    () -> renderer.render(scene, viewOf(scene), RenderOptions.DEFAULT, Frame.of(8, 8)));
            calls.forEach(call -> assertThatThrownBy(call)
                    .isInstanceOf(CancelledException.class)
                    .hasMessageContaining("longer than the limit"));
        }
    }

    @Test
    void whatTheHostHasDroppedIsCollected() {
        List<WeakReference<Object>> dropped = drawAndDrop();

        for (int i = 0; i < 5 && !dropped.stream().allMatch(each -> each.refersTo(null)); i++) {
            System.gc();
        }

        assertThat(dropped.stream().map(WeakReference::get)).containsOnlyNulls();
    }

    private List<WeakReference<Object>> drawAndDrop() {
        write("a.png", Samples.picture("png", -1));
        write("a.mtl", "newmtl m\nmap_Kd a.png\n");
        Scene scene = load("a.obj", "mtllib a.mtl\nusemtl m\n" + VERTICES + "vt 0 0\nf 1/1 2/1 3/1\n");
        Frame frame = engine.render(scene, viewOf(scene), RenderOptions.DEFAULT.withStyle(Style.EDGES));
        Part part = Measures.parts(scene).get(0);
        Texture texture =
                part.material().map(Material.Slot.BASE_COLOR).orElseThrow().texture();
        return Stream.of(scene, part.mesh(), texture, frame.pixels())
                .map(WeakReference<Object>::new)
                .toList();
    }

    @Test
    void aLongSideIsRefusedBeforeItsFrameIsMade() {
        assertThatThrownBy(() -> limits.checkPicture(268_000_000, 1)).hasMessageEndingWith("limit of 524288");
        limits.checkPicture(1, 524_288);
    }

    private static View viewOf(Scene scene) {
        return NamedView.FRONT.fit(scene.bounds(), Viewport.of(8, 8));
    }

    private static InputStream endless(Runnable onRead) {
        return new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("streams are read in blocks");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                onRead.run();
                return length;
            }
        };
    }
}
