package consumer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.movie.Movie;
import dev.mirante.core.movie.MovieFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Loads every kind of model and writes every kind of output, in the folder that its argument names. */
public final class Draw {
    private static final Viewport SIZE = Viewport.of(64, 48);

    /** What the start of each output must hold. */
    private static final Map<String, String> MARKS = Map.of(
            "png",
            "PNG",
            "jpg",
            "\u00ff\u00d8",
            "exr",
            "v/1\u0001",
            "svg",
            "<svg",
            "dxf",
            "SECTION",
            "pdf",
            "%PDF",
            "gif",
            "GIF89a",
            "mp4",
            "ftyp");

    private final Mirante engine;
    private final Path folder;

    private Draw(Mirante engine, Path folder) {
        this.engine = engine;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        try (Mirante engine = Mirante.create()) {
            Draw draw = new Draw(engine, Files.createDirectories(Path.of(arguments[0])));
            draw.writeEveryOutput(draw.loadEveryFormat());
        }
    }

    private Scene loadEveryFormat() throws IOException {
        Frame green = Frame.of(2, 2);
        Arrays.fill(green.pixels(), 0xFF00C800);
        engine.save(green, folder.resolve("green.png"));
        engine.save(green, folder.resolve("green.jpg"));

        Path stl = Models.stl(folder);
        Set<ModelFormat> loaded = new HashSet<>(Set.of(engine.formats().modelFormat(stl)));
        for (Path model : Models.textured(folder)) {
            int middle = middleOf(load(model));
            check((middle >> 8 & 0xFF) > 2 * (middle >> 16 & 0xFF), model + " does not show its texture");
            loaded.add(engine.formats().modelFormat(model));
        }
        check(loaded.containsAll(engine.plugins().all(ModelFormat.class)), "a model format was not tried");
        Scene scene = load(stl);
        check(middleOf(scene) != 0xFFFFFFFF, stl + " is not in the middle of its picture");
        return scene;
    }

    private void writeEveryOutput(Scene scene) throws IOException {
        View view = viewOf(scene);
        Frame frame = engine.render(scene, view, RenderOptions.DEFAULT, Frame.Output.values());
        Set<String> written = new TreeSet<>();
        for (PictureFormat format : engine.plugins().all(PictureFormat.class)) {
            String extension = format.extensions().get(0);
            engine.save(format.pictureType() == Frame.class ? frame : engine.draw(scene, view), output(extension));
            written.add(extension);
        }
        for (MovieFormat format : engine.plugins().all(MovieFormat.class)) {
            String extension = format.extensions().get(0);
            Movie.of(SIZE, 2, 25, index -> frame).save(output(extension), engine.plugins());
            written.add(extension);
        }
        check(written.equals(MARKS.keySet()), "the outputs are " + written + ", not " + MARKS.keySet());
        for (String extension : written) {
            checkHolds(output(extension), MARKS.get(extension));
        }
        engine.formats().save(frame, Frame.Output.DEPTH, output("npy"));
        checkHolds(output("npy"), "NUMPY");
    }

    private Scene load(Path model) {
        return engine.formats().load(model, warning -> check(false, warning));
    }

    private int middleOf(Scene scene) {
        return engine.render(scene, viewOf(scene)).pixelAt(SIZE.width() / 2, SIZE.height() / 2);
    }

    private static View viewOf(Scene scene) {
        return NamedView.FRONT.fit(scene.bounds(), SIZE);
    }

    private Path output(String extension) {
        return folder.resolve("picture." + extension);
    }

    private static void checkHolds(Path file, String mark) throws IOException {
        int place = Files.readString(file, ISO_8859_1).indexOf(mark);
        check(place >= 0 && place < 200, file + " does not begin as its format does");
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
