package dev.mirante.cli.viewer;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Failures;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.core.MiranteException;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Click;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Hit;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.core.window.Window;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The program in the window of {@code mirante view}. What it picks and saves is also told on stdout. */
public final class Viewer implements FrameHandler {
    /** The views of the keys 1 to 9. */
    private static final List<NamedView> BY_DIGIT = List.of(
            NamedView.FRONT,
            NamedView.RIGHT,
            NamedView.TOP,
            NamedView.ISOMETRIC,
            NamedView.DIMETRIC,
            NamedView.CABINET,
            NamedView.ONE_POINT,
            NamedView.TWO_POINT,
            NamedView.THREE_POINT);

    private final Session session;
    private final Console console;
    private final Keepsakes keepsakes;
    private final ViewerOverlay overlay = new ViewerOverlay();
    private final Compass compass = new Compass();
    private final Looks looks;
    private Exhibit exhibit;
    private Navigator navigator;
    private Clips clips;
    private @Nullable OutsidePane outside;
    private @Nullable Grid grid;
    private @Nullable Double eyeHeight;
    private NamedView namedView = NamedView.THREE_POINT;
    private String projectionName = "perspective";
    private boolean dragging;
    private boolean pointerIsOutside;
    private boolean screenshotWanted;
    private boolean viewWanted;

    public Viewer(
            Session session, Console console, Keepsakes keepsakes, Exhibit exhibit, Clips clips, RenderOptions look) {
        this.session = session;
        this.console = console;
        this.keepsakes = keepsakes;
        this.exhibit = exhibit;
        this.clips = clips;
        looks = new Looks(look);
        navigator = newNavigator();
    }

    /** Sets how high the first person's eye is, in the models' unit. It is for before the first frame. */
    public void setEyeHeight(double height) {
        eyeHeight = height;
        navigator = newNavigator();
    }

    private Navigator newNavigator() {
        return new Navigator(exhibit, eyeHeight != null ? eyeHeight : Footing.usualEyeHeight(exhibit));
    }

    @Override
    public void onFrame(Window window, Input input) {
        navigator.setViewport(mainPane(window));
        if (!input.droppedFiles().isEmpty()) {
            attempt(() -> open(input.droppedFiles(), window));
        }
        input.clicks().forEach(click -> click(click, window));
        steer(window, input);
        obey(window, input);
        pressKeys(window, input);
        navigator.setViewport(mainPane(window));
        if (clips.update(input.seconds())) {
            navigator.followPose();
        }
        draw(window);
        if (clips.isPlaying() || navigator.isMoving() || (outside != null && outside.isMoving())) {
            window.requestFrame();
        }
    }

    /** The mode is asked for each character, since one that came earlier in the frame may have changed it. */
    private void obey(Window window, Input input) {
        String whileTraveling = input.typedWithout(TravelControls.KEYS);
        for (char key : input.typed().toCharArray()) {
            if (navigator.mode().orbits() || whileTraveling.indexOf(key) >= 0) {
                attempt(() -> command(key, window));
            }
        }
    }

    private void draw(Window window) {
        View view = navigator.view();
        RenderOptions look = looks.options();
        boolean saving = !navigator.isMoving();
        if (grid == null || (saving && screenshotWanted)) {
            window.draw(exhibit.scene(), view, look);
        } else {
            grid.draw(window, exhibit.scene(), view, look);
        }
        if (outside != null) {
            outside.draw(window, view, navigator.target(), look);
        }
        if (saving) {
            saveWhatIsWanted(window, view);
        }
        if (outside != null) {
            outside.label(window);
        }
        if (grid != null) {
            compass.draw(window, view);
        }
        overlay.draw(window, view, navigator.mode(), look, clips.describe());
        if (exhibit.models().isEmpty()) {
            overlay.invite(window);
        }
    }

    /** Saving waits for the camera to come to rest, and a screenshot has neither text nor grid. */
    private void saveWhatIsWanted(Window window, View view) {
        if (screenshotWanted) {
            attempt(() -> tell("saved " + keepsakes.saveScreenshot(exhibit, window.screenshot())));
            window.requestFrame();
        }
        if (viewWanted) {
            attempt(() -> tell("saved " + keepsakes.saveView(exhibit, view, looks.options(), clips.flags())));
        }
        screenshotWanted = false;
        viewWanted = false;
    }

    private Viewport mainPane(Window window) {
        return outside == null ? window.viewport() : OutsidePane.beside(window.viewport());
    }

    /** A drag belongs to the pane where it began. */
    private void steer(Window window, Input input) {
        if (!dragging) {
            Vec2 start = Arrays.stream(Button.values()).map(input::drag).reduce(input.pointer(), Vec2::minus);
            pointerIsOutside = outside != null
                    && !window.isPointerCaptured()
                    && !mainPane(window).contains(start);
        }
        dragging = Arrays.stream(Button.values()).anyMatch(input::isDown) && input.wheel() == 0;
        if (navigator.update(input, !pointerIsOutside)) {
            overlay.forgetViewName();
        }
        if (outside != null) {
            outside.update(input, pointerIsOutside);
        }
    }

    private void pressKeys(Window window, Input input) {
        if (input.wasPressed(Key.F1)) {
            overlay.toggleHelp();
        }
        if (input.wasPressed(Key.F11)) {
            window.setFullScreen(!window.isFullScreen());
        }
        if (input.wasPressed(Key.ESCAPE)) {
            window.setPointerCaptured(false);
            overlay.clear();
        }
        if (input.shortcuts().contains("q")) {
            window.close();
        }
        if (navigator.mode() != Controls.Mode.FIRST_PERSON) {
            window.setPointerCaptured(false);
        }
    }

    /** Carries out a typed command. {@link ViewerOverlay} has their help. */
    private void command(char key, Window window) {
        overlay.say("");
        switch (Character.toLowerCase(key)) {
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> show(BY_DIGIT.get(key - '1'));
            case 'n' -> show(Ring.next(List.of(NamedView.values()), namedView, key));
            case '0' -> navigator.reset();
            case 'f' -> navigator.fit();
            case 'p' -> navigator.switchProjection();
            case 'l' -> nextProjection(key);
            case 'm' -> {
                navigator.setMode(Ring.next(navigator.mode(), key));
                window.setPointerCaptured(navigator.mode() == Controls.Mode.FIRST_PERSON);
            }
            case ',', '.' -> cutBy(key == '.' ? 1 : -1, 0);
            case '<', '>' -> cutBy(0, key == '<' ? 1 : -1);
            case ' ' -> clips.playOrPause();
            case '[', ']' -> clips.step(key == ']' ? 1 : -1);
            case 'j' -> clips.choose(Ring.stepOf(key));
            case 'o' -> outside = outside == null ? new OutsidePane(exhibit, navigator.view()) : null;
            case 'k' -> {
                outside = outside == null ? new OutsidePane(exhibit, navigator.view()) : outside;
                outside.step(Ring.stepOf(key));
            }
            case 'r' -> toggleGrid();
            case 'i' -> screenshotWanted = true;
            case 'v' -> viewWanted = true;
            case 'h', '?' -> overlay.toggleHelp();
            default -> overlay.say(looks.command(key));
        }
    }

    /** Shows or hides the grid and the axes. */
    public void toggleGrid() {
        grid = grid == null ? new Grid(exhibit) : null;
        overlay.say(grid == null ? "" : grid.describe());
    }

    private void show(NamedView named) {
        namedView = named;
        navigator.show(named);
        overlay.nameView(named.label());
    }

    private void cutBy(int nearSteps, int farSteps) {
        navigator.cutBy(nearSteps, farSteps);
        View view = navigator.goal();
        overlay.say(String.format(Locale.ROOT, "near %.4g, far %.4g", Navigator.nearOf(view), Navigator.farOf(view)));
    }

    private void nextProjection(char key) {
        List<String> names = session.plugins().all(ProjectionPlugin.class).stream()
                .map(Plugin::name)
                .toList();
        projectionName = Ring.next(names, projectionName, key);
        ViewRequest present = ViewRequest.reproducing(navigator.goal(), session.plugins());
        navigator.useProjection(projectionName, present.camera().orElseThrow());
        overlay.say(projectionName);
    }

    private void click(Click click, Window window) {
        View view = navigator.view();
        if (click.button() != Button.LEFT) {
            return;
        }
        if (navigator.mode() == Controls.Mode.FIRST_PERSON && !window.isPointerCaptured()) {
            window.setPointerCaptured(true);
            return;
        }
        Vec2 position = window.isPointerCaptured() ? view.viewport().center() : click.pixel();
        // Shaded, since a wireframe has no surfaces to hit.
        Optional<Hit> hit = window.pick(exhibit.scene(), view, looks.options().withStyle(Style.SHADED), position);
        overlay.mark(hit.map(Hit::point).orElse(null));
        if (click.count() == 2 && hit.isPresent()) {
            navigator.focusOn(hit.get().point());
        }
        tell(hit.map(found -> ViewerOverlay.describe(found, exhibit.framing().radius()))
                .orElse("picked nothing"));
    }

    private void open(List<Path> models, Window window) {
        ViewRequest request =
                ViewRequest.of(window.viewport()).withUp(exhibit.request().up());
        exhibit = new Exhibit(models, session.load(models, reference -> {}), request, session.plugins());
        navigator = newNavigator();
        clips = new Clips(exhibit.scene(), new ModelFlags());
        outside = null;
        grid = grid == null ? null : new Grid(exhibit);
        projectionName = "perspective";
        overlay.clear();
        window.setTitle(exhibit.title());
        tell("opened " + models.get(0) + (models.size() > 1 ? " and " + (models.size() - 1) + " more" : ""));
    }

    private void tell(String news) {
        overlay.say(Console.oneLine(news));
        console.result(Console.oneLine(news));
    }

    /** A command that fails leaves the window open, and all as it was. */
    private void attempt(Runnable command) {
        try {
            command.run();
        } catch (MiranteException | IllegalArgumentException | OutOfMemoryError e) {
            overlay.say(Console.oneLine(Failures.describe(e)));
            console.failure(Failures.describe(e), e);
        }
    }
}
