package dev.mirante.cli.flags;

import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.util.Modules;
import dev.mirante.cli.console.Console;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.LineClipperPlugin;
import dev.mirante.core.render.Picture;
import dev.mirante.core.render.PolygonClipperPlugin;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** An engine that is assembled on another thread while the command reads its models, which needs only the plugins. */
public final class Session implements AutoCloseable {
    private final Console console;
    private final EngineOptions options;
    private final CompletableFuture<Plugins> discovered = new CompletableFuture<>();
    private final CompletableFuture<Mirante> engine;
    private final Plugins plugins;

    /** Finds the plugins, and refuses a misspelt stage before time is spent on a model. */
    public Session(Console console, EngineOptions options) {
        this.console = console;
        this.options = options;
        engine = CompletableFuture.supplyAsync(() -> assemble(options, discovered), Session::inBackground);
        try {
            plugins = Plugins.discover(options.pluginFolders());
            discovered.complete(plugins);
        } finally {
            discovered.cancel(false);
        }
        check(BackendPlugin.class, options.backend());
        check(RasterizerPlugin.class, options.rasterizer());
        check(LineClipperPlugin.class, options.lineClipper());
        check(PolygonClipperPlugin.class, options.polygonClipper());
    }

    public EngineOptions options() {
        return options;
    }

    Console console() {
        return console;
    }

    public Plugins plugins() {
        return plugins;
    }

    public Formats formats() {
        return Formats.of(plugins, options.limits());
    }

    /** Returns the kind of picture that the chosen backend makes. */
    public Class<? extends Picture> pictureType() {
        return plugins.get(BackendPlugin.class, options.backend().name()).pictureType();
    }

    /** Reads some models into one scene, and names each file that they refer to. */
    public Scene load(List<Path> models, Consumer<Path> references) {
        Scene scene = new Scene();
        for (Path model : models) {
            scene.absorb(formats().load(model, console::warning, references));
        }
        return scene;
    }

    /** Names the files that a model refers to, as far as it can be read. */
    public void findReferences(Path model, Consumer<Path> references) {
        try {
            formats().load(model, warning -> {}, references);
        } catch (MiranteException bad) {
            // It is reported when the model is loaded to be drawn.
        }
    }

    /** Returns the engine, once it is ready. */
    public Mirante engine() {
        try {
            return engine.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Checks that a SPEC names a plugin, and gives it only parameters that it has, with values in their ranges. */
    public <P extends Plugin> void check(Class<P> contract, Spec spec) {
        plugins.create(contract, spec, (plugin, arguments) -> arguments);
    }

    @Override
    public void close() {
        if (engine.isDone() && !engine.isCompletedExceptionally()) {
            engine().close();
        }
    }

    private static Mirante assemble(EngineOptions options, CompletableFuture<Plugins> discovered) {
        Provider<Plugins> shared = discovered::join;
        return Guice.createInjector(Modules.override(new MiranteModule(options))
                        .with(binder -> binder.bind(Plugins.class).toProvider(shared)))
                .getInstance(Mirante.class);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "mirante-start");
        thread.setDaemon(true);
        thread.start();
    }
}
