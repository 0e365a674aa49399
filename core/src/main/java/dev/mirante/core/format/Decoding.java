package dev.mirante.core.format;

import dev.mirante.core.Limits;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The pictures of one model. Each is measured once and decoded once, and their sizes are held against the limits. */
final class Decoding {
    private static final int HEAD_SIZE = 64;
    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    /** A texture has four bytes for each pixel, and the mipmaps that draw it have at least as many again. */
    private static final int BYTES_KEPT = 8;
    /** What a decoder, and later the maker of mipmaps, needs for a pixel of the picture at hand. */
    private static final int BYTES_IN_PASSING = 6;

    private final Plugins plugins;
    private final Limits limits;
    private final Consumer<String> warnings;
    private final Map<Object, TextureFormat> measured = new HashMap<>();
    private final Map<Object, Texture> decoded = new HashMap<>();
    private final Map<Object, IOException> damaged = new HashMap<>();
    private int count;
    private long total;
    private long largest;

    /** A picture: what tells it from others, the file that refers to it, its name in messages, and its bytes. */
    record Source(Object identity, Path referrer, String label, ModelFile.Opener bytes) {}

    Decoding(Plugins plugins, Limits limits, Consumer<String> warnings) {
        this.plugins = plugins;
        this.limits = limits;
        this.warnings = warnings;
    }

    /**
     * Reads a picture's header, and counts its pixels.
     *
     * @throws IOException if it is damaged
     * @throws FileException if it passes a limit
     */
    TextureFormat measure(Source picture) throws IOException {
        TextureFormat format = measured.get(picture.identity());
        if (format == null) {
            TextureFormat found = attempt(picture, in -> formatOf(in.readNBytes(HEAD_SIZE)));
            TextureFormat.Size size = attempt(picture, in -> checked(found.size(in)));
            count(picture.referrer(), picture.label(), size.width(), size.height());
            measured.put(picture.identity(), found);
            return found;
        }
        return format;
    }

    Texture decode(Source picture) throws IOException {
        Texture texture = decoded.get(picture.identity());
        if (texture == null) {
            texture = attempt(picture, measure(picture)::read);
            decoded.put(picture.identity(), texture);
        }
        return texture;
    }

    private interface Step<T> {
        T apply(InputStream in) throws IOException;
    }

    private <T> T attempt(Source picture, Step<T> step) throws IOException {
        IOException failure = damaged.get(picture.identity());
        if (failure == null) {
            try (InputStream in =
                    new BufferedInputStream(new CheckedInput(picture.bytes().open()))) {
                return step.apply(in);
            } catch (IOException e) {
                failure = e;
            } catch (FileException e) {
                failure = new IOException(e.reason(), e);
            } catch (RuntimeException e) {
                failure = new IOException("the picture is damaged", e);
            } catch (LinkageError e) {
                failure = new IOException("its decoder cannot run here: " + e, e);
            }
            // Decoders wrap what their streams throw.
            Cancellation.check();
            damaged.put(picture.identity(), failure);
        }
        throw failure;
    }

    private TextureFormat formatOf(byte[] head) throws IOException {
        List<String> labels = new ArrayList<>();
        for (TextureFormat format : plugins.all(TextureFormat.class)) {
            if (Recognition.ask(format, () -> format.recognizes(head.clone()), warnings)) {
                return format;
            }
            labels.addAll(format.labels());
        }
        if (new String(head, StandardCharsets.ISO_8859_1).startsWith("\u00abKTX 20")) {
            throw new IOException("it is a KTX2 picture, which needs the optional jar mirante-ktx");
        }
        if (labels.isEmpty()) {
            throw new IOException("no texture format is installed: add mirante-formats to the program");
        }
        String last = labels.remove(labels.size() - 1);
        throw new IOException(
                "it is not a " + (labels.isEmpty() ? "" : String.join(", ", labels) + " or ") + last + " picture");
    }

    private static TextureFormat.Size checked(TextureFormat.Size size) throws IOException {
        if (size.width() < 1 || size.height() < 1) {
            throw new IOException("the picture is damaged: its size is " + size.width() + "x" + size.height());
        }
        return size;
    }

    void count(Path model, String label, int width, int height) {
        String what = label + " of " + width + "x" + height;
        long pixels = (long) width * height;
        long most = Math.min(limits.texturePixels(), LARGEST_ARRAY);
        if (pixels > most) {
            throw new FileException(model, what + " is past the limit of " + most + " pixels");
        }
        total += pixels;
        largest = Math.max(largest, pixels);
        String all = ++count == 1 ? what : "at least " + count + " textures";
        if (total > limits.totalTexturePixels()) {
            throw new FileException(
                    model,
                    all + ", with " + total + " pixels, " + (count == 1 ? "is" : "are") + " past the limit of "
                            + limits.totalTexturePixels() + " pixels for all textures");
        }
        long bytes = BYTES_KEPT * total + BYTES_IN_PASSING * largest;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new FileException(
                    model,
                    all + " would take " + (bytes >> 20) + " MB to decode and draw, but Java has " + (heap >> 20)
                            + " MB of memory: raise its -Xmx, or use smaller textures");
        }
    }
}
