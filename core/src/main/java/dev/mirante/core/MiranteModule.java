package dev.mirante.core;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.LineClipperPlugin;
import dev.mirante.core.render.PolygonClipperPlugin;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.Stages;
import dev.mirante.core.work.Workers;
import java.util.function.Supplier;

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
        Provider<Rasterizer> rasterizer = () -> plugins.get()
                .create(
                        RasterizerPlugin.class,
                        options.rasterizer(),
                        (plugin, arguments) -> plugin.create(arguments, stages.get()));
        bind(Rasterizer.class).toProvider(rasterizer);
        singleton(
                Backend.class,
                () -> plugins.get()
                        .create(
                                BackendPlugin.class,
                                options.backend(),
                                (plugin, arguments) -> plugin.create(arguments, stages.get())));
        singleton(Mirante.class, () -> new Mirante(plugins.get(), stages.get(), backend));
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
