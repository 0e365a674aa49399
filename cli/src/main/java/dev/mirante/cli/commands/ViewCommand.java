package dev.mirante.cli.commands;

import dev.mirante.cli.console.Status;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.cli.viewer.Clips;
import dev.mirante.cli.viewer.Keepsakes;
import dev.mirante.cli.viewer.Viewer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.WindowOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows models in a window of either backend. */
@Command(name = "view", description = "Show models in an interactive window. Press h there for the keys.")
final class ViewCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "Model files. Others can be dropped on the window.")
    List<Path> models = new ArrayList<>();

    @Option(
            names = "--save-to",
            paramLabel = "DIR",
            description = "Where screenshots and saved views go. Default: the current folder.")
    Path folder = Path.of("");

    @Option(names = "--grid", description = "Start with the grid and the axes shown.")
    boolean grid;

    @Option(names = "--full-screen", description = "Start full screen.")
    boolean fullScreen;

    @Option(
            names = "--eye-height",
            paramLabel = "LENGTH",
            description = "Of the first person, in the models' unit. Default: 1.65 if they seem to be in metres.")
    @Nullable
    Double eyeHeight;

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Mixin
    ModelFlags modelFlags = new ModelFlags();

    @Mixin
    LookFlags lookFlags = new LookFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    int run() {
        if (eyeHeight != null && !(eyeHeight > 0 && Double.isFinite(eyeHeight))) {
            throw new IllegalArgumentException("--eye-height (" + eyeHeight + ") must be finite and positive");
        }
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            RenderOptions look = lookFlags.resolve(RenderOptions.DEFAULT.withSamples(1), viewFlags, session);
            viewFlags.check(session);
            WindowOptions window = WindowOptions.DEFAULT.withSize(viewFlags.size.width(), viewFlags.size.height());
            Scene scene = session.load(models, reference -> {});
            Clips clips = new Clips(scene, modelFlags);
            Exhibit exhibit = new Exhibit(models, scene, viewFlags.request(), session.plugins());
            Keepsakes keepsakes = new Keepsakes(session, folder, lookFlags);
            Viewer viewer = new Viewer(session, console(), keepsakes, exhibit, clips, look.withUp(viewFlags.up));
            if (eyeHeight != null) {
                viewer.setEyeHeight(eyeHeight);
            }
            if (grid) {
                viewer.toggleGrid();
            }
            session.engine().show(window.withTitle(exhibit.title()).withFullScreen(fullScreen), viewer);
        }
        return Status.DONE;
    }
}
