package dev.mirante.examples.village;

import dev.mirante.camera.Fps;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.FirstPersonRig;
import dev.mirante.camera.rig.Steering;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Click;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Hit;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Find the gems in a village: walk into them, or click them from nearby. */
public final class VillageGame implements FrameHandler {
    private static final String HELP = "w a s d: walk   drag, arrows: look   1 2 3: camera   click: take   Esc: quit";
    private static final double REACH = 12;
    private static final int BORDER = 3;
    /** After a stall the game slows down, rather than let the player step through a wall. */
    private static final double LONGEST_STEP = 0.1;

    private static final RenderOptions LOOK =
            RenderOptions.DEFAULT.withShading(Shading.FLAT).withBackground(Color.srgb(0xa8d4f5));

    private final Village village = new Village();
    private final FirstPersonRig player = new FirstPersonRig(Fps.at(new Vec3(0, 0, 11), 1.6), 6).setHalfLife(0.05);
    private final Cameras cameras = new Cameras(player.camera(), player.heading(), village::firstHit);
    private String news = "Find the gems.";

    private VillageGame() {}

    /** Plays on the software backend, or with {@code --backend lwjgl} on OpenGL. */
    public static void main(String[] arguments) {
        if (arguments.length != 0 && !(arguments.length == 2 && arguments[0].equals("--backend"))) {
            System.err.println("usage: examples/run village [--backend awt|lwjgl]");
            System.exit(2);
        }
        try (Mirante engine =
                Mirante.create(EngineOptions.DEFAULT.withBackend(arguments.length == 0 ? "awt" : arguments[1]))) {
            engine.show(WindowOptions.DEFAULT.withTitle("Village").withSize(960, 600), new VillageGame());
        }
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The order of the constants is meant.
    public void onFrame(Window window, Input input) {
        double seconds = Math.min(input.seconds(), LONGEST_STEP);
        input.typed()
                .chars()
                .filter(key -> key >= '1' && key <= '3')
                .forEach(key -> cameras.choose(Cameras.Kind.values()[key - '1']));
        walk(input, window.viewport(), seconds);
        cameras.update(player.camera(), player.heading(), window.viewport(), seconds);

        View view = cameras.main(window.viewport());
        View security = cameras.security(insetIn(window.viewport()));
        for (Click click : input.clicks()) {
            View clicked = security.viewport().contains(click.pixel()) ? security : view;
            window.pick(sceneFor(clicked), clicked, LOOK, click.pixel()).ifPresent(this::touch);
        }
        window.draw(sceneFor(view), view, LOOK);
        drawInset(window, security);
        window.print(news + "\nGems left: " + village.gemsLeft().size(), window.viewport(), Anchor.TOP_LEFT);
        window.print(HELP, window.viewport(), Anchor.BOTTOM_LEFT);

        if (input.wasPressed(Key.ESCAPE)) {
            window.close();
        } else if (player.isMoving()
                || cameras.isMoving()
                || Stream.of(Key.values()).anyMatch(input::isDown)) {
            window.requestFrame();
        }
    }

    private void walk(Input input, Viewport viewport, double seconds) {
        Vec2 drag = input.drag(Button.LEFT).times(-120.0 / viewport.height());
        player.look(Angle.degrees(drag.x()), Angle.degrees(drag.y()));
        Steering steering = Steering.NONE
                .withMove(input.axis(Key.A, Key.D), 0, input.axis(Key.S, Key.W))
                .withTurn(
                        Angle.degrees(120 * input.axis(Key.RIGHT, Key.LEFT)),
                        Angle.degrees(60 * input.axis(Key.DOWN, Key.UP)));
        Vec3 from = player.camera().position();
        player.update(steering, seconds);
        Vec3 to = player.camera().position();

        // Where a wall stops the whole step, half of it may still slide along.
        List<Vec3> steps = List.of(to, new Vec3(to.x(), 0, from.z()), new Vec3(from.x(), 0, to.z()));
        Vec3 feet = steps.stream().filter(village::hasRoomAt).findFirst().orElse(from);
        player.setPosition(feet);
        village.player()
                .setTransform(Transforms.translation(feet)
                        .times(Transforms.rotation(Vec3.Y, player.camera().yaw())));
        village.gemsLeft().stream()
                .filter(gem -> gem.transform().translation().distanceTo(feet) < 2)
                .forEach(this::take);
    }

    private void touch(Hit hit) {
        if (!village.gemsLeft().contains(hit.node())) {
            say("That is a " + hit.node().name() + ".");
        } else if (hit.point().distanceTo(player.camera().position()) > REACH) {
            say("That gem is too far away.");
        } else {
            take(hit.node());
        }
    }

    private void take(Node gem) {
        gem.setVisible(false);
        say(village.gemsLeft().isEmpty() ? "You found them all!" : "You took a gem.");
    }

    /** Hides the player from a camera that is in the player's head. */
    private Scene sceneFor(View view) {
        Vec3 head = player.camera().pose().position();
        village.player().setVisible(view.pose().position().distanceTo(head) > 1);
        return village.scene();
    }

    private void say(String text) {
        news = text;
        System.out.println(text);
    }

    private static Viewport insetIn(Viewport whole) {
        int unit = Math.min(whole.width(), whole.height()) / 48;
        return unit > 0 ? new Viewport(whole.width() - 22 * unit, unit, 21 * unit, 14 * unit) : Viewport.of(1, 1);
    }

    /** A picture in the picture is only a second view, with a smaller viewport. */
    private void drawInset(Window window, View view) {
        Viewport inset = view.viewport();
        Frame border = Frame.of(inset.width() + 2 * BORDER, inset.height() + 2 * BORDER);
        Arrays.fill(border.pixels(), 0xFF202428);
        window.overlay(border, inset.x() - BORDER, inset.y() - BORDER);
        window.draw(sceneFor(view), view, LOOK);
        window.print("CAM 1", inset, Anchor.TOP_RIGHT);
    }
}
