package dev.mirante.examples.village;

import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.effects.Fog;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.function.Consumer;

/** The game's rules and all that moves. It knows nothing of windows, so a benchmark can play it too. */
public final class Game {
    /** How the village is drawn: under a sky whose sun casts shadows, with haze in the distance. */
    public static final RenderOptions LOOK = RenderOptions.DEFAULT
            .withSamples(1)
            .withEnvironment(Environment.sky().withTurn(Angle.degrees(-85)))
            .withEnvironmentBackground(true)
            .withShadows(true)
            .withEffect(new Fog(0.0022, Color.srgb(0xb4d2f0)));

    /** The mirror is small, and shadows would cost it maps of its own. */
    private static final RenderOptions REFLECTED = LOOK.withShadows(false);

    private static final double REACH = 1.1;

    private final Village village = new Village();
    private final Hero hero = new Hero(village.figure(), village.solids());
    private final Cameras cameras = new Cameras(hero, village.solids());
    private final Renderer mirrorRenderer;
    private final Consumer<String> news;

    /** Starts a game, which draws its mirror with a renderer and tells what happens. */
    public Game(Renderer mirrorRenderer, Consumer<String> news) {
        this.mirrorRenderer = mirrorRenderer;
        this.news = news;
    }

    /** Returns the scene, as the last step left it. */
    public Scene scene() {
        return village.scene();
    }

    /**
     * Plays for some seconds, and returns the view to draw.
     *
     * @param stick where the hero is to go, to the right and up on the screen: a length of 1 walks, and one of 2 runs
     */
    public View advance(Vec2 stick, double seconds, Viewport viewport) {
        Vec3 forward = cameras.forward();
        Vec3 velocity = forward.cross(Vec3.Y)
                .times(stick.x())
                .plus(forward.times(stick.y()))
                .times(Hero.WALKING_SPEED);
        double flown = hero.move(velocity, gemsLeft() == 0, seconds);
        if (flown > 0.5) {
            cameras.jolt(0.01 * flown);
        }
        village.gemsLeft().stream()
                .filter(gem -> gem.position().distanceTo(hero.above(1)) < REACH)
                .forEach(this::take);
        village.update(seconds);

        View view = cameras.advance(seconds, viewport);
        // A wall can press the camera into the hero's head.
        village.figure().setVisible(view.pose().position().distanceTo(hero.above(1.5)) > 0.7);
        village.mirror().reflect(scene(), view, REFLECTED, mirrorRenderer);
        return view;
    }

    private void take(Node gem) {
        gem.setVisible(false);
        cameras.jolt(0.025);
        news.accept(gemsLeft() == 0 ? "You found them all!" : "You took a gem.");
    }

    int gemsLeft() {
        return village.gemsLeft().size();
    }

    Hero hero() {
        return hero;
    }

    Cameras cameras() {
        return cameras;
    }
}
