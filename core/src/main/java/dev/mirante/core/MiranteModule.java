package dev.mirante.core;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.LineClipperPlugin;
import dev.mirante.core.render.PolygonClipperPlugin;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.Stages;
import dev.mirante.core.work.Workers;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Binds the plugins that are found, and assembles the engine from them. A host with its own injector installs this
 * module and overrides any stage:
 *
 * <pre>{@code
 * Injector injector = Guice.createInjector(Modules.override(new MiranteModule())
 *         .with(binder -> binder.bind(LineClipper.class).toInstance(new CohenSutherland())));
 * Mirante engine = injector.getInstance(Mirante.class);
 * }</pre>
 *
 * <p>{@link Mirante}, {@link Plugins}, {@link Backend}, {@link Stages}, {@link LineClipper} and {@link PolygonClipper}
 * are singletons. {@link Rasterizer} must stay unscoped, since each renderer closes its own.
 */
public final class MiranteModule extends AbstractModule {
    private final EngineOptions options;

    /** Creates the module with the default options. */
    public MiranteModule() {
        this(EngineOptions.DEFAULT);
    }

    /** Creates the module. */
    public MiranteModule(EngineOptions options) {
        this.options = options;
    }

    // Plain providers, not annotated methods or constructors: Guice then reflects on nothing and generates no classes,
    // so it starts sooner and needs no package opened to it.
    @Override
    protected void configure() {
        Supplier<Plugins> plugins = supplierOf(Plugins.class);
        Supplier<Stages> stages = supplierOf(Stages.class);
        Supplier<Backend> backend = supplierOf(Backend.class);
        Stages bound = new BoundStages(
                options,
                new Workers(options.threads()),
                supplierOf(LineClipper.class),
                supplierOf(PolygonClipper.class),
                supplierOf(Rasterizer.class));

        singleton(Plugins.class, () -> Plugins.discover(options.pluginFolders()));
        singleton(Stages.class, () -> bound);
        singleton(
                LineClipper.class,
                () -> plugins.get().create(LineClipperPlugin.class, options.lineClipper(), LineClipperPlugin::create));
        singleton(
                PolygonClipper.class,
                () -> plugins.get()
                        .create(PolygonClipperPlugin.class, options.polygonClipper(), PolygonClipperPlugin::create));
        Provider<Rasterizer> rasterizer = () -> rasterizerOf(options.rasterizer(), plugins.get(), stages.get());
        bind(Rasterizer.class).toProvider(rasterizer);
        singleton(
                Backend.class,
                () -> plugins.get()
                        .create(
                                BackendPlugin.class,
                                options.backend(),
                                (plugin, arguments) -> backendOf(plugin, arguments, stages.get())));
        singleton(Mirante.class, () -> new Mirante(plugins.get(), stages.get(), backend));
    }

    /** The stages that a rasterizer is made with give the default one, so that a plugin can wrap that. */
    private static Rasterizer rasterizerOf(Spec spec, Plugins plugins, Stages stages) {
        Stages inner = new BoundStages(
                stages.options(),
                stages.workers(),
                stages::lineClipper,
                stages::polygonClipper,
                () -> rasterizerOf(EngineOptions.DEFAULT.rasterizer(), plugins, stages));
        return plugins.create(RasterizerPlugin.class, spec, (plugin, arguments) -> plugin.create(arguments, inner));
    }

    /** A stage that was chosen for a backend that has no use for it would otherwise be ignored in silence. */
    private Backend backendOf(BackendPlugin plugin, Arguments arguments, Stages stages) {
        EngineOptions usual = EngineOptions.DEFAULT;
        warnIfUnused(plugin, RasterizerPlugin.class, "rasterizer", options.rasterizer(), usual.rasterizer());
        warnIfUnused(plugin, LineClipperPlugin.class, "line clipper", options.lineClipper(), usual.lineClipper());
        warnIfUnused(
                plugin,
                PolygonClipperPlugin.class,
                "polygon clipper",
                options.polygonClipper(),
                usual.polygonClipper());
        return plugin.create(arguments, stages);
    }

    private static void warnIfUnused(
            BackendPlugin backend, Class<? extends Plugin> stage, String word, Spec chosen, Spec usual) {
        if (!chosen.name().equals(usual.name()) && !backend.uses(stage)) {
            LoggerFactory.getLogger(Mirante.class)
                    .warn("the backend '{}' uses no {}, so '{}' is ignored", backend.name(), word, chosen.name());
        }
    }

    private <T> void singleton(Class<T> type, Provider<T> provider) {
        bind(type).toProvider(provider).in(Scopes.SINGLETON);
    }

    private <T> Supplier<T> supplierOf(Class<T> type) {
        Provider<T> provider = getProvider(type);
        return () -> provide(provider);
    }

    /** Gets an object, and lets a failure out as it was thrown rather than inside Guice's report. */
    static <T> T provide(Provider<T> provider) {
        try {
            return provider.get();
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
