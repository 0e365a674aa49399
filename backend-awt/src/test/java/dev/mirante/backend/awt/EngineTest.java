package dev.mirante.backend.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Limits;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.projection.Viewport;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final Viewport VIEWPORT = Viewport.of(200, 150);

    @Test
    void manyThreadsDrawOneSceneWithOneEngine() throws Exception {
        Scene shared = scene();
        Scene twin = scene();
        ExecutorService server = Executors.newFixedThreadPool(6);
        try (Mirante engine = Mirante.create()) {
            List<Callable<Frame>> requests = new ArrayList<>();
            for (NamedView name : NamedView.values()) {
                requests.add(() -> engine.render(shared, name.fit(shared.bounds(), VIEWPORT)));
            }
            List<Future<Frame>> answers = server.invokeAll(requests);
            int next = 0;
            for (NamedView name : NamedView.values()) {
                assertThat(answers.get(next++).get().pixels())
                        .isEqualTo(engine.render(twin, name.fit(twin.bounds(), VIEWPORT))
                                .pixels());
            }
        } finally {
            server.shutdown();
        }
    }

    @Test
    void aHostsOwnStageIsUsedAndItsFailureLeavesTheEngineUsable() {
        AtomicInteger calls = new AtomicInteger();
        Rasterizer failsOnce = (scene, view, options, target) -> {
            if (calls.getAndIncrement() == 0) {
                throw new ArithmeticException("once");
            }
            Arrays.fill(target.pixels(), 42);
        };
        Scene scene = scene();
        View view = NamedView.FRONT.fit(scene.bounds(), VIEWPORT);
        try (Mirante engine = Guice.createInjector(Modules.override(new MiranteModule())
                        .with(binder -> binder.bind(Rasterizer.class).toInstance(failsOnce)))
                .getInstance(Mirante.class)) {
            assertThatThrownBy(() -> engine.render(scene, view)).isInstanceOf(ArithmeticException.class);
            assertThat(engine.render(scene, view).pixels()).containsOnly(42);
        }
    }

    @Test
    void aPicturePastTheLimitAMisspeltStageAndAClosedEngineAreRefused() {
        Scene scene = scene();
        View view = NamedView.FRONT.fit(scene.bounds(), VIEWPORT);
        try (Mirante small = Mirante.create(EngineOptions.DEFAULT.withLimits(Limits.DEFAULT.withPicturePixels(99)));
                Mirante misspelt = Mirante.create(EngineOptions.DEFAULT.withRasterizer("tield"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> small.render(scene, view))
                    .withMessageContainingAll("200x150", "99");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> misspelt.render(scene, view))
                    .withMessageContainingAll("tield", "tiled");
        }
        Mirante closed = Mirante.create();
        closed.close();
        assertThatIllegalStateException().isThrownBy(() -> closed.render(scene, view));
    }

    @Test
    void anImageSharesItsFramesMemory() {
        Frame frame = Frame.of(3, 2);
        BufferedImage image = Images.of(frame);
        frame.pixels()[5] = 0x80123456;
        assertThat(image.getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB);
        assertThat(image.getRGB(2, 1)).isEqualTo(0x80123456);
        assertThat(Images.toTexture(image).pixels().get(5)).isEqualTo(0x80123456);
    }

    private static Scene scene() {
        Texture noise = Texture.of(256, 256, new Random(1).ints(256 * 256).toArray());
        Material material = Material.blinnPhong(Color.WHITE).withMap(Material.Slot.BASE_COLOR, TextureMap.of(noise));
        return Scene.of(Node.of(Shapes.torus(1, 0.4, 200), material));
    }
}
