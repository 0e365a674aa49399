package dev.mirante.examples.libgdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.mirante.camera.Follow;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.FollowRig;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A libGDX game that takes only Mirante's camera module: a cabinet view that follows the player, and picking whose rays
 * slant as the projectors do. The arrows move the player, and a click picks a crate.
 */
@SuppressWarnings("NullAway.Init") // libGDX calls create first.
public final class CabinetGame extends ApplicationAdapter {
    private static final Vec3 NORTH = Vec3.Z.negated();
    private static final double DISTANCE = 30;
    private static final double SPEED = 5;

    /** What is at the player's depth stays in place; what is farther recedes at 45° and half length. */
    private static final Oblique CABINET =
            Oblique.cabinet(Ortho.ofHeight(12, 0, 2 * DISTANCE)).withPlane(DISTANCE);

    private static final Box GROUND = new Box(new Vec3(-10, -0.4, -13), new Vec3(12, 0, 10));

    private final List<Box> crates = new ArrayList<>();
    private final FollowRig rig = new FollowRig(Follow.behind(Vec3.ZERO, NORTH).withDistances(DISTANCE, 0, 0));
    private Vec3 player = Vec3.ZERO;
    private @Nullable Box picked;
    private ShapeRenderer shapes;

    private CabinetGame() {
        for (int x = -8; x <= 8; x += 4) {
            for (int z = -10; z <= 6; z += 4) {
                crates.add(new Box(new Vec3(x + 1, 0, z), new Vec3(x + 2, 1, z + 1)));
            }
        }
    }

    /** Opens the window. */
    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("Mirante's camera in libGDX");
        configuration.setWindowedMode(800, 600);
        configuration.setForegroundFPS(60);
        configuration.disableAudio(true);
        var unused = new Lwjgl3Application(new CabinetGame(), configuration);
    }

    @Override
    public void create() {
        shapes = new ShapeRenderer();
    }

    @Override
    public void render() {
        double seconds = Gdx.graphics.getDeltaTime();
        player = player.plus(new Vec3(axis(Keys.LEFT, Keys.RIGHT), 0, axis(Keys.UP, Keys.DOWN)).times(SPEED * seconds));
        rig.update(player, NORTH, seconds);
        Viewport window = Viewport.of(Math.max(1, Gdx.graphics.getWidth()), Math.max(1, Gdx.graphics.getHeight()));
        View view = View.of(rig.camera(), CABINET, window);
        if (Gdx.input.justTouched()) {
            pick(view.rayThrough(new Vec2(Gdx.input.getX() + 0.5, Gdx.input.getY() + 0.5)));
        }
        draw(view);
    }

    private static int axis(int negative, int positive) {
        return Boolean.compare(Gdx.input.isKeyPressed(positive), Gdx.input.isKeyPressed(negative));
    }

    private void pick(Ray ray) {
        picked = crates.stream()
                .filter(crate -> ray.intersect(crate).isPresent())
                .min(Comparator.comparingDouble(crate -> ray.intersect(crate).orElseThrow()))
                .orElse(null);
        System.out.println(picked == null ? "picked nothing" : "picked the crate at " + picked.min());
    }

    private void draw(View view) {
        ScreenUtils.clear(Color.SKY, true);
        Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
        shapes.setProjectionMatrix(new Matrix4(view.clipFromWorld().toColumnMajorFloats()));
        for (ShapeRenderer.ShapeType type : List.of(ShapeRenderer.ShapeType.Filled, ShapeRenderer.ShapeType.Line)) {
            shapes.begin(type);
            box(GROUND, Color.valueOf("9cc47e"));
            crates.forEach(crate -> box(crate, crate.equals(picked) ? Color.RED : Color.TAN));
            box(new Box(player.minus(new Vec3(0.3, 0, 0.3)), player.plus(new Vec3(0.3, 1.6, 0.3))), Color.BLUE);
            shapes.end();
        }
    }

    /** Outlines are drawn a little outside the faces, so that those do not hide them. */
    private void box(Box box, Color color) {
        boolean outline = shapes.getCurrentType() == ShapeRenderer.ShapeType.Line;
        Vec3 growth = new Vec3(1, 1, 1).times(outline ? 0.02 : 0);
        Vec3 min = box.min().minus(growth);
        Vec3 size = box.size().plus(growth.times(2));
        shapes.setColor(outline ? Color.BLACK : color);
        shapes.box(
                (float) min.x(),
                (float) min.y(),
                (float) (min.z() + size.z()),
                (float) size.x(),
                (float) size.y(),
                (float) size.z());
    }

    @Override
    public void dispose() {
        shapes.dispose();
    }
}
