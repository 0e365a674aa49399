package dev.mirante.cli.flags;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.CameraPath;
import dev.mirante.core.format.FileException;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.ViewRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A camera path as text. Each key is a time in seconds, then a named view or a camera, then perhaps a projection:
 *
 * <pre>
 * # mirante path 1
 * 0    front
 * 2.5  lookat eye=4,1,2 target=0,0,0 | perspective fovy=50   # a comment
 * </pre>
 *
 * Whatever is wrong with a file is a {@link FileException} that gives the line.
 */
public final class PathFile {
    /** The path for a scene, and whether any of its keys chose near or far. */
    record Resolved(CameraPath path, boolean fixesDepth) {}

    private record Key(int line, double seconds, Spec camera, Optional<Spec> projection) {}

    private static final String VERSION = "1";
    private static final String FIRST_LINE = "# mirante path " + VERSION;
    private static final Pattern HEADER = Pattern.compile("#\\s*mirante\\s+path\\s+(\\d{1,9})");
    private static final Pattern COMMENT = Pattern.compile("(?s)(^|\\s)#.*");
    private static final Parameter<Double> TIME =
            Parameter.number("the time", "").where(t -> t >= 0 && t <= 1e6, "from 0 to 1000000");
    private static final int MOST_BYTES = 4 << 20;

    private final Path file;
    private final List<Key> keys = new ArrayList<>();

    private PathFile(Path file) {
        this.file = file;
    }

    public static PathFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file, in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw FileException.of(file, e);
        }
    }

    static PathFile parse(Path file, byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new FileException(file, "a camera path must be " + (MOST_BYTES >> 20) + " MB or less");
        }
        List<String> lines = ArgumentFiles.decode(content)
                .replace("\uFEFF", "")
                .replace('\u00A0', ' ')
                .lines()
                .toList();
        PathFile path = new PathFile(file);
        path.checkHeader(
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse(""));
        for (int i = 0; i < lines.size(); i++) {
            int number = i + 1;
            String text = COMMENT.matcher(lines.get(i)).replaceFirst("").strip();
            if (!text.isEmpty()) {
                path.atLine(number, () -> path.addKey(number, text));
            }
        }
        if (path.keys.isEmpty()) {
            throw new FileException(file, "the path has no keys, such as \"0 front\"");
        }
        return path;
    }

    /** Returns the number of frames that shows the path at its own speed. */
    public int framesAt(int framesPerSecond) {
        double seconds = keys.get(keys.size() - 1).seconds() - keys.get(0).seconds();
        long frames = Math.round(seconds * framesPerSecond) + 1;
        if (frames > Shots.MOST) {
            throw new FileException(file, "the path would take " + frames + " frames, and the most is " + Shots.MOST);
        }
        return (int) frames;
    }

    /** Fits the keys to a scene. A camera with no projection takes that of the exhibit's request, if it has one. */
    public Resolved resolve(Exhibit exhibit) {
        CameraPath.Builder builder = CameraPath.builder();
        List<Key> fixingDepth = new ArrayList<>();
        for (Key key : keys) {
            atLine(key.line(), () -> {
                checkName(key.camera().name(), exhibit);
                ViewRequest request = requestOf(key, exhibit.request());
                View view = exhibit.resolve(request);
                builder.add(key.seconds(), view);
                if (Exhibit.fixesDepth(request, view)) {
                    fixingDepth.add(key);
                }
            });
        }
        return new Resolved(builder.build(), !fixingDepth.isEmpty());
    }

    private static void checkName(String name, Exhibit exhibit) {
        List<String> known = new ArrayList<>(Values.words(NamedView.class));
        exhibit.plugins().all(CameraPlugin.class).forEach(plugin -> known.add(plugin.name()));
        if (!known.contains(name.toLowerCase(Locale.ROOT)) && !name.startsWith("file:")) {
            throw new IllegalArgumentException(
                    "there is no view or camera '" + name + "': " + Spelling.advice(name, known));
        }
    }

    private static ViewRequest requestOf(Key key, ViewRequest base) {
        ViewRequest request = key.projection().map(base::withProjection).orElse(base);
        Optional<NamedView> named = NamedView.byLabel(key.camera().name());
        if (named.isPresent() && !key.camera().values().isEmpty()) {
            throw new IllegalArgumentException("the named view " + key.camera().name() + " takes no parameters");
        }
        return named.map(request::withNamedView).orElseGet(() -> request.withCamera(key.camera()));
    }

    private void checkHeader(String line) {
        Matcher header = HEADER.matcher(line.strip());
        if (!header.matches()) {
            throw new FileException(file, "a camera path must begin with the line \"" + FIRST_LINE + "\"");
        }
        if (!header.group(1).equals(VERSION)) {
            throw new FileException(
                    file,
                    "this path is in format " + header.group(1) + ", and this version of Mirante reads format "
                            + VERSION);
        }
    }

    private void addKey(int line, String text) {
        String[] timeAndView = text.split("\\s+", 2);
        String[] specs = timeAndView[timeAndView.length - 1].split("\\|", -1);
        if (timeAndView.length < 2 || specs.length > 2) {
            throw new IllegalArgumentException("a key must be written SECONDS CAMERA, or SECONDS CAMERA | PROJECTION");
        }
        double seconds = TIME.parse(timeAndView[0].replace(',', '.'));
        if (!keys.isEmpty() && seconds <= keys.get(keys.size() - 1).seconds()) {
            throw new IllegalArgumentException("the time " + timeAndView[0] + " must be later than the one before");
        }
        Optional<Spec> projection = specs.length == 2 ? Optional.of(Spec.parse(specs[1])) : Optional.empty();
        keys.add(new Key(line, seconds, Spec.parse(specs[0]), projection));
    }

    private void atLine(int line, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new FileException(file, "line " + line + ": " + e.getMessage(), e);
        }
    }
}
