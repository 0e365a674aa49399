package dev.mirante.examples.libgdx;

import static dev.mirante.libgdx.GdxVectors.fromGdx;
import static dev.mirante.libgdx.GdxVectors.toGdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.rig.Composer;
import dev.mirante.camera.rig.Rig;
import dev.mirante.camera.rig.ThirdPersonRig;
import dev.mirante.libgdx.GdxCamera;
import dev.mirante.libgdx.GdxObstacles;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A libGDX game that takes only Mirante's cameras: a director with a cabinet view and a third-person one. The arrows
 * move the player, space changes the shot, A and D turn the third-person camera, and a click picks a crate.
 */
@SuppressWarnings("NullAway.Init") // libGDX calls create first.
public final class CabinetGame extends ApplicationAdapter {
    private static final float SPEED = 5;
    private static final double DISTANCE = 30;

    /** What is at the player's depth stays in place; what is farther recedes at 45° and half length. */
    private static final View CABINET = View.of(
            LookAt.of(Vec3.Z.times(DISTANCE), Vec3.ZERO),
            Oblique.cabinet(Ortho.ofHeight(12, 0, 2 * DISTANCE)).withPlane(DISTANCE),
            Viewport.of(800, 600));

    private final Vector3 player = new Vector3();
    private final List<BoundingBox> crates = new ArrayList<>();
    private final BoundingBox ground = new BoundingBox(new Vector3(-13, -0.4f, -13), new Vector3(12, 0, 10));

    private final Rig cabinet =
            Composer.moving(Rig.of(CABINET), () -> fromGdx(player)).setDeadZone(0.1, 0.1);
    private final ThirdPersonRig behind =
            new ThirdPersonRig(() -> fromGdx(player).plus(Vec3.Y.times(1.5)), Vec3.Z.negated(), 6);
    private final Director director = new Director().add(cabinet, 1).add(behind, 0);
    private final GdxCamera camera = new GdxCamera();

    private final Environment light = new Environment();
    private @Nullable BoundingBox picked;
    private ModelBatch batch;
    private Model cube;

    private CabinetGame() {
        for (int x = -11; x <= 9; x += 4) {
            for (int z = -10; z <= 6; z += 4) {
                crates.add(new BoundingBox(new Vector3(x, 0, z), new Vector3(x + 1f, x == 5 ? 3 : 1, z + 1f)));
            }
        }
        behind.setObstacles(GdxObstacles.ofBoxes(crates));
    }

    /** Opens the window. */
    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("Mirante's director in libGDX");
        configuration.setWindowedMode(800, 600);
        configuration.setForegroundFPS(60);
        configuration.disableAudio(true);
        var unused = new Lwjgl3Application(new CabinetGame(), configuration);
    }

    @Override
    public void create() {
        batch = new ModelBatch();
        cube = new ModelBuilder().createBox(1, 1, 1, new Material(), Usage.Position | Usage.Normal);
        light.set(ColorAttribute.createAmbientLight(0.5f, 0.5f, 0.5f, 1));
        light.add(new DirectionalLight().set(0.6f, 0.6f, 0.6f, -0.2f, -0.8f, -0.5f));
    }

    @Override
    public void render() {
        play(Gdx.graphics.getDeltaTime());
        camera.advance(director);

        ScreenUtils.clear(Color.SKY, true);
        batch.begin(camera);
        draw(ground, Color.valueOf("9cc47e"));
        crates.forEach(crate -> draw(crate, crate.equals(picked) ? Color.RED : Color.TAN));
        draw(new BoundingBox(player.cpy().add(-0.3f, 0, -0.3f), player.cpy().add(0.3f, 1.6f, 0.3f)), Color.BLUE);
        batch.end();
    }

    private void play(float seconds) {
        boolean inCabinet = director.live().orElse(cabinet).equals(cabinet);
        Vec3 forward = inCabinet ? Vec3.Z.negated() : behind.heading();
        player.mulAdd(toGdx(forward), SPEED * seconds * axis(Keys.DOWN, Keys.UP));
        player.mulAdd(toGdx(forward.cross(Vec3.Y)), SPEED * seconds * axis(Keys.LEFT, Keys.RIGHT));
        behind.look(Angle.degrees(90.0 * seconds * axis(Keys.D, Keys.A)), Angle.ZERO);
        if (Gdx.input.isKeyJustPressed(Keys.SPACE)) {
            director.setPriority(behind, inCabinet ? 2 : 0);
        }
        if (Gdx.input.justTouched()) {
            pick(camera.getPickRay(Gdx.input.getX() + 0.5f, Gdx.input.getY() + 0.5f));
        }
    }

    private static int axis(int negative, int positive) {
        return Boolean.compare(Gdx.input.isKeyPressed(positive), Gdx.input.isKeyPressed(negative));
    }

    private void pick(Ray ray) {
        picked = null;
        float nearest = Float.POSITIVE_INFINITY;
        Vector3 hit = new Vector3();
        for (BoundingBox crate : crates) {
            if (Intersector.intersectRayBounds(ray, crate, hit) && hit.dst(ray.origin) < nearest) {
                nearest = hit.dst(ray.origin);
                picked = crate;
            }
        }
        System.out.println(picked == null ? "picked nothing" : "picked the crate at " + fromGdx(picked.min));
    }

    private void draw(BoundingBox box, Color color) {
        if (camera.frustum.boundsInFrustum(box)) {
            ModelInstance instance = new ModelInstance(cube);
            instance.transform.set(box.getCenter(new Vector3()), new Quaternion(), box.getDimensions(new Vector3()));
            instance.materials.first().set(ColorAttribute.createDiffuse(color));
            batch.render(instance, light);
        }
    }

    @Override
    public void dispose() {
        batch.dispose();
        cube.dispose();
    }
}
