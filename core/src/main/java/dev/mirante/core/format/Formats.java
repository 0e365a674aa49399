package dev.mirante.core.format;

import dev.mirante.core.Limits;
import dev.mirante.core.MiranteException;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.CancelledException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * Loads models and saves pictures through the formats that were found. It needs no engine, and any number of threads
 * may use it at once:
 *
 * <pre>{@code
 * Scene scene = Formats.of(Plugins.discover(List.of()), Limits.DEFAULT).load(Path.of("house.obj"));
 * }</pre>
 *
 * <p>Each call that reads or writes ends with a {@link CancelledException} if it is cancelled or passes the time limit.
 */
public final class Formats {
    /** The steps to a unit of depth in a PNG, unless told otherwise: millimetres, for a model in metres. */
    public static final double DEPTH_SCALE = 1000;

    /** Besides those of the picture formats, extensions that promise something other than NumPy's format. */
    private static final Set<String> NOT_NUMPY = Set.of(
            "bmp", "csv", "exr", "gif", "hdr", "json", "mat", "npz", "pfm", "pgm", "ppm", "tga", "tif", "tiff", "txt",
            "webp");

    private final Plugins plugins;
    private final Limits limits;
    private final Cancellation cancellation;
    private final double depthScale;

    private Formats(Plugins plugins, Limits limits, Cancellation cancellation, double depthScale) {
        this.plugins = plugins;
        this.limits = limits;
        this.cancellation = cancellation;
        this.depthScale = depthScale;
    }

    /** Returns the formats among some plugins. */
    public static Formats of(Plugins plugins, Limits limits) {
        return new Formats(plugins, limits, new Cancellation(), DEPTH_SCALE);
    }

    /** Returns these formats with all their loading and saving watched by a cancellation. */
    public Formats withCancellation(Cancellation watcher) {
        return new Formats(plugins, limits, watcher, depthScale);
    }

    /** Returns these formats with another number of steps to a unit of depth in a PNG. */
    public Formats withDepthScale(double stepsPerUnit) {
        if (!(stepsPerUnit > 0 && Double.isFinite(stepsPerUnit))) {
            throw new IllegalArgumentException("the depth scale (" + stepsPerUnit + ") must be finite and above 0");
        }
        return new Formats(plugins, limits, cancellation, stepsPerUnit);
    }

    /**
     * Reads a model, and logs its warnings.
     *
     * @throws FileException if the file cannot be read, is wrong, passes a limit or holds nothing
     */
    public Scene load(Path model) {
        return load(model, Formats::log);
    }

    /**
     * Reads a model, and hands over each warning, such as that of a missing texture, as a line that names the file.
     *
     * @throws FileException if the file cannot be read, is wrong, passes a limit or holds nothing
     */
    public Scene load(Path model, Consumer<String> warnings) {
        return load(model, warnings, reference -> {});
    }

    /**
     * Reads a model, and hands over its warnings and each file that it refers to, such as a texture.
     *
     * @throws FileException if the file cannot be read, is wrong, passes a limit or holds nothing
     */
    public Scene load(Path model, Consumer<String> warnings, Consumer<Path> references) {
        return read(model, () -> scene(onDisk(model, references), warnings));
    }

    /**
     * Reads a model and its companions from a source, such as the class path, and logs its warnings.
     *
     * @throws FileException if the source has no such name, or the model is wrong, passes a limit or holds nothing
     */
    public Scene load(String name, ModelSource source) {
        return load(name, source, Formats::log);
    }

    /**
     * Reads a model and its companions from a source, and hands over its warnings.
     *
     * @throws FileException if the source has no such name, or the model is wrong, passes a limit or holds nothing
     */
    public Scene load(String name, ModelSource source, Consumer<String> warnings) {
        return read(SourceEntries.pathOf(name), () -> scene(inSource(name, source), warnings));
    }

    /**
     * Reads a model that needs no companions from a stream, which is left open, and logs its warnings.
     *
     * @param name stands in messages, and its extension is the format of a model whose content leaves doubt
     * @throws FileException if the stream cannot be read, or the model is wrong, passes a limit or holds nothing
     */
    public Scene load(InputStream in, String name) {
        return read(SourceEntries.pathOf(name), () -> scene(inStream(in, name), Formats::log));
    }

    /**
     * Decodes a picture, whose {@linkplain TextureFormat format} is told by its content.
     *
     * @throws FileException if the file cannot be read, is wrong or passes a limit
     */
    public Texture loadTexture(Path picture) {
        return read(picture, () -> texture(onDisk(picture, reference -> {})));
    }

    /**
     * Decodes a picture from a stream, which is left open.
     *
     * @param name stands in messages
     * @throws FileException if the stream cannot be read, or the picture is wrong or passes a limit
     */
    public Texture loadTexture(InputStream in, String name) {
        return read(SourceEntries.pathOf(name), () -> texture(inStream(in, name)));
    }

    /**
     * Reads an equirectangular picture as light from all round: a Radiance {@code .hdr}, or any picture that {@link
     * #loadTexture(Path)} reads, which is taken to be in sRGB. The limits on textures hold.
     *
     * @throws FileException if the file cannot be read, is wrong or passes a limit
     */
    public Environment loadEnvironment(Path picture) {
        return read(
                picture,
                () -> Environments.read(ModelFile.of(onDisk(picture, reference -> {}), plugins, limits, Formats::log)));
    }

    /**
     * Returns the format that {@link #load(Path)} would read a model with.
     *
     * @throws FileException if the file cannot be read, or is of no known format
     */
    public ModelFormat modelFormat(Path model) {
        return read(model, () -> {
            ModelFile file = ModelFile.of(onDisk(model, reference -> {}), plugins, limits, warning -> {});
            return Recognition.formatOf(file, plugins.all(ModelFormat.class));
        });
    }

    /**
     * Returns the format that an output's extension names, in any letter case. A device or a pipe with no extension,
     * such as {@code /dev/stdout}, counts as {@code .png}.
     *
     * @throws IllegalArgumentException if there is none
     */
    public PictureFormat pictureFormat(Path output) {
        String extension = extension(output).isEmpty() && OutputFile.isStream(output) ? "png" : extension(output);
        Set<String> known = new TreeSet<>();
        for (PictureFormat format : plugins.all(PictureFormat.class)) {
            if (format.extensions().contains(extension)) {
                return format;
            }
            known.addAll(format.extensions());
        }
        throw new IllegalArgumentException(
                extension.isEmpty()
                        ? "'" + output + "' needs an extension that names its format: " + String.join(", ", known)
                        : "there is no picture format '" + extension + "': " + Spelling.advice(extension, known));
    }

    /**
     * Writes a picture in the format that the extension names, as an {@link OutputFile}.
     *
     * @throws IllegalArgumentException if no format has the extension, or that format cannot hold this picture
     * @throws FileException if the file cannot be written
     */
    public void save(Picture picture, Path output) {
        write(output, content(picture, output));
    }

    /**
     * Writes a frame's depths, ids or normals, in the format that the extension names.
     *
     * <ul>
     *   <li>{@code .npy}, or an extension that names no other format: a NumPy array of rows by columns. Depths are
     *       float32, ids are int32, and normals are three float32.
     *   <li>{@code .png}: 16 bits, with 0 where nothing is drawn. It holds depth times the {@linkplain #withDepthScale
     *       scale}, the id plus 1, or (normal + 1) / 2 as red, green and blue.
     * </ul>
     *
     * @throws IllegalArgumentException if the extension names another format
     * @throws IllegalStateException if the frame was made without that output
     * @throws MiranteException if the file cannot be written, or a value does not fit in a PNG
     */
    public void save(Frame frame, Frame.Output which, Path output) {
        write(output, content(frame, which, output));
    }

    /**
     * Returns what {@link #save(Picture, Path)} would write, for {@link OutputFile#writeAll}.
     *
     * @throws IllegalArgumentException if no format has the extension, or that format cannot hold this picture
     */
    public OutputFile.Content content(Picture picture, Path output) {
        PictureFormat format = pictureFormat(output);
        if (!format.pictureType().isInstance(picture)) {
            throw new IllegalArgumentException("the format " + format.name() + " cannot hold "
                    + (picture instanceof Frame ? "a frame of pixels" : "a line drawing"));
        }
        return out -> format.write(picture, out);
    }

    /**
     * Returns what {@link #save(Frame, Frame.Output, Path)} would write, for {@link OutputFile#writeAll}.
     *
     * @throws IllegalArgumentException if the extension names a format that holds no arrays
     */
    public OutputFile.Content content(Frame frame, Frame.Output which, Path output) {
        checkArrayFormat(output);
        return extension(output).equals("png")
                ? out -> ArrayPng.write(frame, which, depthScale, out)
                : out -> Npy.write(frame, which, out);
    }

    /**
     * Checks, before long work begins, that depths, ids or normals can be saved under a name.
     *
     * @throws IllegalArgumentException if its extension names a format that holds no arrays
     */
    public void checkArrayFormat(Path output) {
        String extension = extension(output);
        boolean foreign = NOT_NUMPY.contains(extension);
        for (PictureFormat format : plugins.all(PictureFormat.class)) {
            foreign |= format.extensions().contains(extension);
        }
        if (foreign && !extension.equals("png")) {
            throw new IllegalArgumentException(
                    output + ": depths, ids and normals are written as .npy or .png, not as ." + extension);
        }
    }

    private void write(Path output, OutputFile.Content content) {
        cancellation.watch(limits, () -> {
            OutputFile.write(output, content);
            return output;
        });
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    private <T> T read(Path file, Reading<T> reading) {
        return cancellation.watch(limits, () -> {
            try {
                T result = reading.get();
                // A plugin may have swallowed a cancellation, and have read only a part.
                Cancellation.check();
                return result;
            } catch (CancelledException e) {
                throw e;
            } catch (IOException | RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
                Cancellation.check();
                throw failure(file, e);
            }
        });
    }

    private static FileException failure(Path file, Throwable cause) {
        if (cause instanceof IOException e) {
            return FileException.of(file, e);
        } else if (cause instanceof FileException e) {
            // A texture or a buffer may be at fault, but the caller knows only the model.
            return e.file().equals(file)
                    ? e
                    : new FileException(file, e.file().getFileName() + ": " + e.reason(), e.getCause());
        } else if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new FileException(
                    file, "it does not fit in " + megabytes + " MB of memory: raise Java's -Xmx", cause);
        }
        return new FileException(file, "its reader failed with " + cause, cause);
    }

    private Entry onDisk(Path file, Consumer<Path> found) throws IOException {
        References references = new References(limits);
        references.checkStaysWithin(file);
        return DiskEntry.of(file, references, found);
    }

    private static Entry inSource(String name, ModelSource source) throws IOException {
        return new SourceEntries(source).get(name).orElseThrow(() -> new NoSuchFileException(name));
    }

    private static Entry inStream(InputStream in, String name) throws IOException {
        // A resource that is not there comes as null.
        if (in == null) {
            throw new NoSuchFileException(name);
        }
        return new SourceEntries(companion -> null).hold(name, in);
    }

    private Scene scene(Entry model, Consumer<String> warnings) throws IOException {
        ModelFile file = ModelFile.of(model, plugins, limits, warnings);
        return checked(
                Recognition.formatOf(file, plugins.all(ModelFormat.class)).read(file), file);
    }

    private Texture texture(Entry picture) throws IOException {
        return ModelFile.of(picture, plugins, limits, Formats::log).asTexture();
    }

    private static void log(String warning) {
        LoggerFactory.getLogger(Formats.class).warn("{}", warning);
    }

    private Scene checked(Scene scene, ModelFile file) {
        long count = 0;
        for (Mesh.Primitive primitive : Mesh.Primitive.values()) {
            count += scene.count(primitive);
        }
        if (count > limits.triangles()) {
            throw file.error(count + " triangles, segments and points are past the limit of " + limits.triangles());
        }
        if (count == 0 && scene.lights().isEmpty() && scene.cameras().isEmpty()) {
            throw file.error("it holds nothing to draw: no triangles, lines or points");
        }
        return scene;
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
