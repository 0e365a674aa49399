package dev.mirante.core;

import com.google.inject.Guice;
import dev.mirante.camera.View;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.DrawingBackend;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.frame.Planner;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import dev.mirante.core.render.PixelBackend;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowBackend;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.CancelledException;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine: it loads models, draws them and saves the pictures.
 *
 * <pre>{@code
 * try (Mirante engine = Mirante.create()) {
 *     Scene scene = engine.load(Path.of("bracket.stl"));
 *     View view = NamedView.ISOMETRIC.fit(scene.bounds(), Viewport.of(1280, 720));
 *     engine.save(engine.render(scene, view), Path.of("bracket.png"));
 * }
 * }</pre>
 *
 * <p>Any number of threads may use one engine at once, and may draw the same scene as long as none changes it. Failed
 * work throws {@link MiranteException}, a wrong argument throws {@link IllegalArgumentException}, and the engine stays
 * usable after either. Loading, rendering, drawing and saving end with a {@link CancelledException} when their thread is
 * interrupted, the engine is closed, or they pass the {@linkplain Limits#withTime time limit}.
 */
public final class Mirante implements AutoCloseable {
    private final Plugins plugins;
    private final Stages stages;
    private final Supplier<Backend> backend;
    private final RendererPool renderers = new RendererPool(this::newUnwatchedRenderer);
    private final Cancellation running = new Cancellation();
    private @Nullable DrawingBackend drawingBackend;

    Mirante(Plugins plugins, Stages stages, Supplier<Backend> backend) {
        this.plugins = plugins;
        this.stages = stages;
        this.backend = backend;
    }

    /** Returns an engine with the default options. */
    public static Mirante create() {
        return create(EngineOptions.DEFAULT);
    }

    /** Returns an engine. Its backend is not loaded until something is drawn. */
    public static Mirante create(EngineOptions options) {
        return MiranteModule.provide(
                Guice.createInjector(new MiranteModule(options)).getProvider(Mirante.class));
    }

    /** Returns the options that this engine was made with. */
    public EngineOptions options() {
        return stages.options();
    }

    /** Returns the plugins that were found. */
    public Plugins plugins() {
        return plugins;
    }

    /** Returns the threads that share this engine's work. */
    public Workers workers() {
        return stages.workers();
    }

    /** Returns the view that a request asks for, with what it leaves out fitted to a scene, which may be empty. */
    public View view(ViewRequest request, Scene scene) {
        return request.resolve(scene, plugins);
    }

    /** Returns the request whose camera and projection, as text, give a view again. */
    public ViewRequest requestFor(View view) {
        return ViewRequest.reproducing(view, plugins);
    }

    /** Returns the file formats, for more than {@link #load} and {@link #save} do: warnings, depths and ids. */
    public Formats formats() {
        return Formats.of(plugins, options().limits()).withCancellation(running);
    }

    /**
     * Does several steps as one piece of this engine's work, on the calling thread. They share one time limit, and
     * {@link #close} ends them all.
     *
     * <pre>{@code
     * Frame frame = engine.watch(() -> engine.render(engine.load(upload), view));
     * }</pre>
     *
     * @throws CancelledException if the work is ended early
     */
    public <T> T watch(Supplier<T> work) {
        return running.watch(options().limits(), work);
    }

    /**
     * Reads a model, whose format is told by its content or its extension. Warnings are logged.
     *
     * @throws FileException if the file cannot be read, is wrong, passes a limit or holds nothing
     */
    public Scene load(Path model) {
        return formats().load(model);
    }

    /**
     * Writes a picture in the format that the extension names. An existing file is replaced only by a complete one.
     *
     * @throws FileException if the file cannot be written
     */
    public void save(Picture picture, Path output) {
        formats().save(picture, output);
    }

    /** Draws one picture with the default options. */
    public Frame render(Scene scene, View view) {
        return render(scene, view, RenderOptions.DEFAULT);
    }

    /** Draws one picture, with any further outputs, in a new frame that just holds the view's viewport. */
    public Frame render(Scene scene, View view, RenderOptions options, Frame.Output... outputs) {
        Viewport viewport = view.viewport();
        int width = viewport.x() + viewport.width();
        int height = viewport.y() + viewport.height();
        options().limits().checkPicture(width, height);
        return watch(() -> {
            Frame frame = Frame.of(width, height, outputs);
            renderers.use((long) width * height, renderer -> renderer.render(scene, view, options, frame));
            return frame;
        });
    }

    /** Makes a line drawing with the default options, which remove hidden lines. */
    public Drawing draw(Scene scene, View view) {
        return draw(scene, view, RenderOptions.DEFAULT);
    }

    /**
     * Makes a line drawing. If this engine's backend draws pixels, another that was found draws the lines.
     *
     * @throws IllegalArgumentException if the view's projection is curved
     */
    public Drawing draw(Scene scene, View view, RenderOptions options) {
        return watch(() -> drawingBackend().draw(scene, view, options));
    }

    private synchronized DrawingBackend drawingBackend() {
        if (drawingBackend == null) {
            drawingBackend = DrawingBackends.choose(backend, plugins, stages);
        }
        return drawingBackend;
    }

    /** Returns a renderer for a loop of frames, which the caller closes. The time limit holds for each frame. */
    public Renderer newRenderer() {
        Renderer renderer = newUnwatchedRenderer();
        return options().limits().time().isPresent()
                ? new TimedRenderer(renderer, options().limits())
                : renderer;
    }

    private Renderer newUnwatchedRenderer() {
        return Planner.completing(pixelBackend().newRenderer(), workers());
    }

    /**
     * Opens a window of this engine's backend, and runs a handler on the calling thread until the window is closed.
     * Call it from {@code main}: GLFW allows no other thread, and Swing's event thread must stay free. An exception from
     * the handler closes the window and comes out here.
     *
     * @throws MiranteException if there is no display, or this thread may not open a window
     */
    public void show(WindowOptions options, FrameHandler handler) {
        if (!(backend.get() instanceof WindowBackend windows)) {
            throw new IllegalArgumentException(
                    "the backend '" + options().backend().name() + "' has no windows");
        }
        Window.run(windows, options, handler);
    }

    private PixelBackend pixelBackend() {
        if (backend.get() instanceof PixelBackend pixels) {
            return pixels;
        }
        throw new IllegalArgumentException("the backend '" + options().backend().name() + "' does not draw pixels");
    }

    /**
     * Cancels this engine's work on all threads, without waiting for it, and frees the threads and buffers behind
     * {@link #render}. Renderers that were handed out stay open.
     */
    @Override
    public void close() {
        // One step for the pool's callers: each is either cancelled or finds the pool closed.
        synchronized (renderers) {
            running.cancelRunning("its engine was closed");
            renderers.close();
        }
        workers().rest();
    }
}
