package dev.mirante.core.format;

import dev.mirante.core.Limits;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A file that a {@link ModelFormat} is asked to read, with the limits to keep and a place for warnings. */
public final class ModelFile {
    private static final int HEAD_SIZE = 4096;

    /** Bytes within a model that can be read more than once, such as those of an embedded picture. */
    @FunctionalInterface
    public interface Opener {
        /** Opens a stream from the first byte, which the caller closes. */
        InputStream open() throws IOException;
    }

    /** What a model shares with the files that it refers to. */
    private record Reading(Limits limits, Consumer<String> warnings, Decoding pictures) {}

    private final Entry entry;
    private final byte[] head;
    private final Reading reading;

    private ModelFile(Entry entry, Reading reading) throws IOException {
        this.entry = entry;
        this.reading = reading;
        try (InputStream in = open()) {
            this.head = in.readNBytes(HEAD_SIZE);
        }
    }

    static ModelFile of(Entry model, Plugins plugins, Limits limits, Consumer<String> out) throws IOException {
        Set<String> said = new HashSet<>();
        Consumer<String> warnings = warning -> {
            if (said.add(warning)) {
                out.accept(FileException.oneLine(model.path() + ": " + warning));
            }
        };
        return new ModelFile(model, new Reading(limits, warnings, new Decoding(plugins, limits, warnings)));
    }

    /** Returns where the file is. For one from a {@link ModelSource} this is only a name, so read by {@link #open}. */
    public Path path() {
        return entry.path();
    }

    /** Returns the file's name without its folder and extension. */
    public String baseName() {
        String name = String.valueOf(path().getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Returns the number of bytes in the file, against which counts in a header can be checked. */
    public long size() {
        return entry.size();
    }

    /** Returns a copy of the first few thousand bytes, or of all of a shorter file. */
    public byte[] head() {
        return head.clone();
    }

    /** Opens an unbuffered stream from the first byte, which the caller closes. Each read checks for cancellation. */
    public InputStream open() throws IOException {
        return new CheckedInput(entry.open());
    }

    /** Returns how much may be read. */
    public Limits limits() {
        return reading.limits();
    }

    /**
     * Finds a file that this one refers to, such as a texture. Backslashes and the wrong letter case are forgiven, and
     * a path from another machine is tried with ever fewer of its leading folders.
     *
     * @throws FileException if there is no such plain file within the limits' reference folder. Network addresses,
     *     devices and pipes are never opened
     */
    public ModelFile resolve(String reference) {
        try {
            return new ModelFile(entry.find(reference), reading);
        } catch (IOException e) {
            throw FileException.of(path(), e);
        }
    }

    /** Returns whether another file of this model is this one, under whatever name. */
    public boolean isSameAs(ModelFile other) {
        return entry.identity().equals(other.entry.identity());
    }

    /**
     * Decodes a picture that this file refers to, once for the whole model. One that is missing or damaged is a
     * warning.
     *
     * @throws FileException if it passes a limit, alone or with the model's other textures
     */
    public Optional<Texture> texture(String reference) {
        try {
            return Optional.of(reading.pictures().decode(referred(reference)));
        } catch (IOException e) {
            return missing(label(reference), e);
        }
    }

    /**
     * Decodes a picture that lies within this file, likewise.
     *
     * @param label names it in messages and tells it from the model's others, such as {@code image 3}
     */
    public Optional<Texture> texture(String label, Opener bytes) {
        try {
            return Optional.of(reading.pictures().decode(embedded(label, bytes)));
        } catch (IOException e) {
            return missing(label, e);
        }
    }

    /**
     * Counts a picture that will be asked for, by its header alone. A reader that does so for all before it decodes the
     * first refuses too many pixels at once.
     *
     * @throws FileException if it passes a limit, alone or with the model's other textures
     */
    public void expectTexture(String reference) {
        try {
            reading.pictures().measure(referred(reference));
        } catch (IOException e) {
            // It is reported when it is asked for.
        }
    }

    /** Counts a picture that lies within this file, likewise. */
    public void expectTexture(String label, Opener bytes) {
        try {
            reading.pictures().measure(embedded(label, bytes));
        } catch (IOException e) {
            // It is reported when it is asked for.
        }
    }

    /**
     * Counts a texture that the reader is about to make itself.
     *
     * @throws FileException if it passes a limit, alone or with the model's other textures
     */
    public void expectTexture(int width, int height) {
        reading.pictures().count(path(), "a texture", width, height);
    }

    /** Reports something that does not keep the model from drawing. A warning that was already given is dropped. */
    public void warn(String warning) {
        reading.warnings().accept(warning);
    }

    /** Returns the exception to throw for something wrong in this file. */
    public FileException error(String reason) {
        return new FileException(path(), reason);
    }

    /** Decodes this file itself as a picture. */
    Texture asTexture() throws IOException {
        return reading.pictures().decode(new Decoding.Source(entry.identity(), path(), "a picture", entry::open));
    }

    private Decoding.Source referred(String reference) throws IOException {
        Entry picture = entry.find(reference);
        return new Decoding.Source(picture.identity(), path(), label(reference), picture::open);
    }

    private Decoding.Source embedded(String label, Opener bytes) {
        return new Decoding.Source(List.of(entry.identity(), label), path(), label, bytes);
    }

    private static String label(String reference) {
        return "texture '" + reference + "'";
    }

    private Optional<Texture> missing(String label, IOException cause) {
        warn(label + ": " + FileException.of(path(), cause).reason());
        return Optional.empty();
    }
}
