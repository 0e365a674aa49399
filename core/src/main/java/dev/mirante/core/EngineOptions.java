package dev.mirante.core;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Simd;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * What an engine is assembled from. Backends and stages are given as {@link Spec}s:
 *
 * <pre>{@code
 * Mirante engine = Mirante.create(EngineOptions.DEFAULT.withBackend("lwjgl"));
 * }</pre>
 */
public final class EngineOptions {
    /** The software backend and the tiled rasterizer, on all cores. */
    public static final EngineOptions DEFAULT = new EngineOptions(new Values());

    private static final class Values extends Copyable<Values> {
        Spec backend = Spec.parse("awt");
        Spec rasterizer = Spec.parse("tiled");
        Spec lineClipper = Spec.parse("liang-barsky");
        Spec polygonClipper = Spec.parse("sutherland-hodgman");
        int threads = Runtime.getRuntime().availableProcessors();
        Simd simd = Simd.AUTO;
        List<Path> pluginFolders = List.of();
        Limits limits = Limits.DEFAULT;
    }

    private final Values values;

    private EngineOptions(Values values) {
        this.values = values;
    }

    private EngineOptions with(Consumer<Values> change) {
        return new EngineOptions(values.changed(change));
    }

    /** Returns these options with another backend than {@code awt}. */
    public EngineOptions withBackend(String spec) {
        return with(v -> v.backend = Spec.parse(spec));
    }

    /** Returns these options with another rasterizer than {@code tiled}. */
    public EngineOptions withRasterizer(String spec) {
        return with(v -> v.rasterizer = Spec.parse(spec));
    }

    /** Returns these options with another line clipper than {@code liang-barsky}. */
    public EngineOptions withLineClipper(String spec) {
        return with(v -> v.lineClipper = Spec.parse(spec));
    }

    /** Returns these options with another polygon clipper than {@code sutherland-hodgman}. */
    public EngineOptions withPolygonClipper(String spec) {
        return with(v -> v.polygonClipper = Spec.parse(spec));
    }

    /** Returns these options with another number of threads at work on each picture, from 1 to 1024. */
    public EngineOptions withThreads(int threads) {
        return with(v -> v.threads = (int) Checks.within("threads", threads, 1, 1024));
    }

    /** Returns these options with another rule for the Vector API. */
    public EngineOptions withSimd(Simd simd) {
        return with(v -> v.simd = simd);
    }

    /** Returns these options with folders whose jars are searched for more plugins. */
    public EngineOptions withPluginFolders(List<Path> folders) {
        return with(v -> v.pluginFolders = List.copyOf(folders));
    }

    /** Returns these options with other limits. */
    public EngineOptions withLimits(Limits limits) {
        return with(v -> v.limits = limits);
    }

    /** Returns the backend. */
    public Spec backend() {
        return values.backend;
    }

    /** Returns the rasterizer. */
    public Spec rasterizer() {
        return values.rasterizer;
    }

    /** Returns the line clipper. */
    public Spec lineClipper() {
        return values.lineClipper;
    }

    /** Returns the polygon clipper. */
    public Spec polygonClipper() {
        return values.polygonClipper;
    }

    /** Returns the number of threads at work on each picture, the caller's included. */
    public int threads() {
        return values.threads;
    }

    /** Returns the rule for the Vector API. */
    public Simd simd() {
        return values.simd;
    }

    /** Returns the folders of plugin jars. */
    public List<Path> pluginFolders() {
        return values.pluginFolders;
    }

    /** Returns the limits. */
    public Limits limits() {
        return values.limits;
    }
}
