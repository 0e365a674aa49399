package dev.mirante.formats;

import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Jazzer's target. It writes its files in the current folder, and references cannot leave that. */
public final class ReaderFuzzer {
    private static final Formats FORMATS = Formats.of(Loading.PLUGINS, Limits.DEFAULT.withReferenceFolder(Path.of(".")));

    private static Path input;
    private static Path model;

    private ReaderFuzzer() {}

    /** Takes the extension of the files to try: obj, mtl, stl or ply. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        input = Path.of("input." + arguments[0]);
        Path user = Files.writeString(Path.of("user.obj"), "mtllib input.mtl\nusemtl a\nv 0 0 0\nf 1 1 1\n");
        model = arguments[0].equals("mtl") ? user : input;
    }

    /** A file must give a scene with finite bounds, or a refusal that the reader meant. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Files.write(input, bytes);
        try {
            Scene scene = FORMATS.load(model, warning -> {});
            if (!scene.bounds().isEmpty() && !scene.bounds().size().isFinite()) {
                throw new AssertionError("the bounds are " + scene.bounds());
            }
        } catch (FileException e) {
            boolean meant = e.getCause() == null || e.getCause() instanceof IOException;
            if (!meant || !model.equals(input)) {
                throw e;
            }
        }
    }
}
