package dev.mirante.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RendererPoolTest {
    private static final long LARGE = 4000 * 4000;
    private static final long SMALL = 64 * 64;

    private final List<Boolean> open = new ArrayList<>();
    private final RendererPool pool = new RendererPool(this::newRenderer);

    @Test
    void largeBuffersAreGivenUpAfterManySmallPictures() {
        draw(LARGE, 1);
        draw(SMALL, 100);

        assertThat(open).containsExactly(false, true);
    }

    @Test
    void aRendererIsKeptWhileLargePicturesKeepComing() {
        for (int i = 0; i < 10; i++) {
            draw(LARGE, 1);
            draw(SMALL, 10);
        }

        assertThat(open).containsExactly(true);
        pool.close();
        assertThat(open).containsExactly(false);
    }

    @Test
    void aRendererFromABusyMomentIsClosedWhenOneIsEnough() {
        pool.use(SMALL, outer -> draw(LARGE, 1));
        assertThat(open).containsExactly(true, true);

        draw(SMALL, 50);
        assertThat(open).containsExactly(true, false);
    }

    private void draw(long pixels, int times) {
        for (int i = 0; i < times; i++) {
            pool.use(pixels, renderer -> {});
        }
    }

    private Renderer newRenderer() {
        int number = open.size();
        open.add(true);
        return new Renderer() {
            @Override
            public void render(Scene scene, View view, RenderOptions options, Frame target) {}

            @Override
            public void close() {
                open.set(number, false);
            }
        };
    }
}
