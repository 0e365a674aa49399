package dev.mirante.examples.village;

import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Color;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Click;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Gamepad;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.core.window.TextStyle;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;

/** Find the five gems of a village. This class has the window: the keys, the pointer, the gamepad and the text. */
public final class VillageGame implements FrameHandler {
    private static final String HELP = "W A S D walk · Shift run · Space jump · drag look · 1 2 3 cameras · F11 · Esc";
    private static final TextStyle NAME = TextStyle.OUTLINED.withSize(22);
    private static final TextStyle SCORE = TextStyle.OUTLINED.withSize(30).withColor(Color.srgb(0xff8ad8));
    private static final TextStyle TITLE = TextStyle.OUTLINED.withSize(64).withColor(Color.srgb(0xffe08a));
    private static final double DEGREES_PER_SECOND = 130;
    private static final double DEGREES_PER_HEIGHT = 150;
    private static final double NEWS_SECONDS = 3;
    /** After a stall the game slows down, and does not leap ahead. */
    private static final double LONGEST_STEP = 0.2;

    private final Game game;
    private String news = "";
    private double newsAge;

    private VillageGame(Renderer mirrorRenderer) {
        game = new Game(mirrorRenderer, this::say);
        game.cameras().startFlight();
    }

    /** Plays on the software backend, or with {@code --backend lwjgl} on OpenGL. */
    public static void main(String[] arguments) {
        if (arguments.length != 0 && !(arguments.length == 2 && arguments[0].equals("--backend"))) {
            System.err.println("usage: examples/run village [--backend awt|lwjgl]");
            System.exit(2);
        }
        String backend = arguments.length == 0 ? "awt" : arguments[1];
        try (Mirante engine = Mirante.create(EngineOptions.DEFAULT.withBackend(backend));
                Renderer mirrorRenderer = engine.newRenderer()) {
            engine.show(WindowOptions.DEFAULT.withTitle("Village").withGamepads(true), new VillageGame(mirrorRenderer));
        }
    }

    @Override
    public void onFrame(Window window, Input input) {
        double seconds = Math.min(input.seconds(), LONGEST_STEP);
        command(window, input);
        look(input, window.viewport(), seconds);
        View view = game.advance(steer(input), seconds, window.viewport());
        for (Click click : input.clicks()) {
            window.pick(game.scene(), view, Game.LOOK, click.pixel())
                    .ifPresent(hit -> say("That is " + hit.node().name() + "."));
        }
        window.draw(game.scene(), view, Game.LOOK);
        newsAge += seconds;
        write(window, view);
        window.requestFrame();
    }

    /** Commands go by character, so they are where the keyboard's caps say. */
    private void command(Window window, Input input) {
        Cameras cameras = game.cameras();
        for (char key : input.typed().toCharArray()) {
            switch (key) {
                case '1', '2' -> cameras.chooseIsometric(key == '2');
                case '3' -> cameras.startFlight();
                default -> {}
            }
        }
        window.setFullScreen(window.isFullScreen() != input.wasPressed(Key.F11));
        if (input.wasPressed(Key.ESCAPE)) {
            window.close();
        }
    }

    /** Movement goes by position, so it is under the left hand on any keyboard. */
    private Vec2 steer(Input input) {
        Vec2 stick = new Vec2(input.axis(Key.A, Key.D), input.axis(Key.S, Key.W));
        boolean running = input.isDown(Key.SHIFT);
        boolean jumping = input.wasPressed(Key.SPACE);
        for (Gamepad pad : input.gamepads()) {
            stick = stick.plus(pad.leftStick());
            running |= pad.rightTrigger() > 0;
            jumping |= pad.wasPressed(Gamepad.Button.SOUTH);
        }
        if (jumping) {
            game.hero().jump();
        }
        if (jumping || stick.length() > 0) {
            game.cameras().endFlight();
        }
        return stick.times((running ? 2 : 1) / Math.max(1, stick.length()));
    }

    private void look(Input input, Viewport viewport, double seconds) {
        Vec2 held = new Vec2(input.axis(Key.LEFT, Key.RIGHT), input.axis(Key.DOWN, Key.UP));
        for (Gamepad pad : input.gamepads()) {
            held = held.plus(pad.rightStick());
        }
        held = held.times(DEGREES_PER_SECOND * seconds);
        Vec2 dragged = input.drag(Button.LEFT).times(DEGREES_PER_HEIGHT / viewport.height());
        game.cameras().behind().look(Angle.degrees(-held.x() - dragged.x()), Angle.degrees(held.y() - dragged.y()));
        game.cameras().behind().zoom(Math.pow(1.15, input.wheel()));
    }

    private void write(Window window, View view) {
        Viewport whole = window.viewport();
        if (game.cameras().isFlying()) {
            window.print("The Village", whole, Anchor.TOP, TITLE);
            window.print("Find the five gems", whole, Anchor.BOTTOM, NAME);
            return;
        }
        window.print("João", view, game.hero().above(Figure.HEIGHT + 0.1), NAME);
        window.print("Gems left: " + game.gemsLeft(), whole, Anchor.TOP_LEFT, SCORE);
        window.print(newsAge < NEWS_SECONDS ? news : "", whole, Anchor.TOP_RIGHT, NAME);
        window.print(HELP, whole, Anchor.BOTTOM, TextStyle.OUTLINED.withSize(20));
    }

    private void say(String text) {
        news = text;
        newsAge = 0;
        System.out.println(text);
    }
}
