package dev.mirante.cli.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mirante.camera.View;
import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.flags.ArgumentFiles;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Values;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.viewing.ViewRequest;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Saves the viewer's screenshots and views, each under a numbered name that is still free. */
public final class Keepsakes {
    private final Session session;
    private final Path folder;
    private final LookFlags lookFlags;

    /** Creates the saver. Those of the look's flags that the user gave go into saved views as they were typed. */
    public Keepsakes(Session session, Path folder, LookFlags lookFlags) {
        this.session = session;
        this.folder = folder;
        this.lookFlags = lookFlags;
    }

    Path saveScreenshot(Exhibit exhibit, Frame frame) {
        Path file = freeName(exhibit, ".png");
        session.formats().save(frame, file);
        return file;
    }

    Path saveView(Exhibit exhibit, View view, RenderOptions look, Map<String, String> pose) {
        byte[] text = ArgumentFiles.format(arguments(view, look, pose)).getBytes(UTF_8);
        Path file = freeName(exhibit, ".view");
        OutputFile.write(file, out -> out.write(text));
        return file;
    }

    private List<String> arguments(View view, RenderOptions look, Map<String, String> pose) {
        ViewRequest request = ViewRequest.reproducing(view, session.plugins());
        Map<String, String> flags = new LinkedHashMap<>();
        flags.put("--size", view.viewport().width() + "x" + view.viewport().height());
        flags.put("--up", Values.word(look.up()));
        flags.put("--camera", request.camera().orElseThrow().toString());
        flags.put("--projection", request.projection().orElseThrow().toString());
        flags.putAll(pose);
        List<String> arguments = new ArrayList<>();
        flags.forEach((flag, value) -> arguments.addAll(List.of(flag, value)));
        arguments.addAll(lookFlags.arguments(look));
        return arguments;
    }

    private Path freeName(Exhibit exhibit, String extension) {
        String stem = exhibit.models().isEmpty()
                ? "mirante"
                : String.valueOf(exhibit.models().get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Outputs.makeFolder(folder.toAbsolutePath());
        for (int number = 1; ; number++) {
            Path file = folder.resolve(stem + "-" + number + extension);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return file;
            }
        }
    }
}
