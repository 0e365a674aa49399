package dev.mirante.testkit;

import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs laws on every pixel backend that is found. Each has one renderer, so what a frame leaves behind shows. */
final class Backends implements AutoCloseable {
    /** Something that must hold on any backend. */
    record Law(String name, Consumer<Trial> check) {}

    /** A renderer under test, and the reference rasterizer's. */
    record Trial(String name, Renderer renderer, Renderer reference) {
        Frame draw(Scene scene, View view, RenderOptions options, Frame.Output... outputs) {
            Frame frame = Frame.of(view.viewport().width(), view.viewport().height(), outputs);
            renderer.render(scene, view, options, frame);
            return frame;
        }

        void assertLikeTheReference(String what, Scene scene, View view, RenderOptions options) {
            new PictureComparison(reference, renderer, Path.of("target", "differences"))
                    .assertAlike(name + " " + what, scene, view, options);
        }
    }

    private final Plugins plugins = Plugins.discover(List.of());
    private final List<Mirante> engines = new ArrayList<>();
    private final Map<String, Renderer> renderers = new HashMap<>();

    Plugins plugins() {
        return plugins;
    }

    /** Returns a test for each backend and law. */
    Stream<DynamicTest> tests(String subject, List<Law> laws) {
        List<String> names = plugins.all(BackendPlugin.class).stream()
                .filter(plugin -> plugin.pictureType() == Frame.class)
                .map(BackendPlugin::name)
                .toList();
        if (!names.contains(EngineOptions.DEFAULT.backend().name())) {
            throw new IllegalStateException("this contract needs mirante-backend-awt among the tests' dependencies");
        }
        return names.stream()
                .flatMap(backend -> laws.stream().map(law -> test(subject + " on " + backend, backend, law)));
    }

    private DynamicTest test(String name, String backend, Law law) {
        return DynamicTest.dynamicTest(name + " " + law.name(), () -> {
            Renderer reference = rendererOf(EngineOptions.DEFAULT.withRasterizer("reference"));
            law.check().accept(new Trial(name, rendererOf(EngineOptions.DEFAULT.withBackend(backend)), reference));
        });
    }

    private Renderer rendererOf(EngineOptions options) {
        return renderers.computeIfAbsent(options.backend() + " " + options.rasterizer(), unused -> open(options));
    }

    private Renderer open(EngineOptions options) {
        Mirante engine = Mirante.create(options);
        engines.add(engine);
        try {
            return engine.newRenderer();
        } catch (MiranteException e) {
            Needs.that(false, "the backend " + options.backend() + ": " + e.getMessage());
            throw e;
        }
    }

    @Override
    public void close() {
        renderers.values().forEach(Renderer::close);
        engines.forEach(Mirante::close);
    }
}
