package dev.mirante.core.format;

import dev.mirante.core.Limits;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
 */
public final class Formats {
    private final Plugins plugins;
    private final Limits limits;

    private Formats(Plugins plugins, Limits limits) {
        this.plugins = plugins;
        this.limits = limits;
    }

    /** Returns the formats among some plugins. */
    public static Formats of(Plugins plugins, Limits limits) {
        return new Formats(plugins, limits);
    }

    /**
     * Reads a model, and logs its warnings.
     *
     * @throws FileException if the file cannot be read, is wrong, passes a limit or holds nothing
     */
    public Scene load(Path model) {
        return load(model, warning -> LoggerFactory.getLogger(Formats.class).warn("{}", warning));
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
        try {
            ModelFile file = ModelFile.of(model, limits, warnings, references);
            return checked(formatOf(file).read(file), file);
        } catch (IOException e) {
            throw FileException.of(model, e);
        } catch (FileException e) {
            // A texture or a buffer may be at fault, but the caller knows only the model.
            throw e.file().equals(model)
                    ? e
                    : new FileException(model, e.file().getFileName() + ": " + e.reason(), e.getCause());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new FileException(model, "its reader failed with " + e, e);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw new FileException(model, "it does not fit in " + megabytes + " MB of memory: raise Java's -Xmx", e);
        }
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
        PictureFormat format = pictureFormat(output);
        if (!format.pictureType().isInstance(picture)) {
            throw new IllegalArgumentException("the format " + format.name() + " cannot hold "
                    + (picture instanceof Frame ? "a frame of pixels" : "a line drawing"));
        }
        OutputFile.write(output, out -> format.write(picture, out));
    }

    /**
     * Writes a frame's depths (float32) or ids (int32) as a NumPy {@code .npy} array of rows by columns.
     *
     * @throws IllegalStateException if the frame was made without that output
     * @throws FileException if the file cannot be written
     */
    public void save(Frame frame, Frame.Output which, Path output) {
        OutputFile.write(output, out -> Npy.write(frame, which, out));
    }

    private ModelFormat formatOf(ModelFile file) {
        ModelFormat byExtension = null;
        ModelFormat byContent = null;
        List<ModelFormat> formats = plugins.all(ModelFormat.class);
        for (ModelFormat format : formats) {
            boolean named = format.extensions().contains(extension(file.path()));
            if (format.recognizes(file) && (named || byContent == null)) {
                byContent = format;
            }
            if (named) {
                byExtension = format;
            }
        }
        if (byContent != null) {
            return byContent;
        }
        Optional<String> impostor = Impostors.explain(file);
        if (impostor.isPresent() || byExtension == null) {
            throw file.error(impostor.orElseGet(() -> unknown(formats)));
        }
        return byExtension;
    }

    private static String unknown(List<ModelFormat> formats) {
        List<String> names = formats.stream().map(ModelFormat::name).toList();
        return names.isEmpty()
                ? "no model format is installed: add mirante-formats to the module path or class path"
                : "it is not a model in a known format (" + String.join(", ", names) + ")";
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

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
