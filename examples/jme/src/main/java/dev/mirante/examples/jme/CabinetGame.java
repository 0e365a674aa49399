package dev.mirante.examples.jme;

import static dev.mirante.jme.JmeVectors.fromJme;
import static dev.mirante.jme.JmeVectors.toJme;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.collision.CollisionResults;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.AnalogListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.input.controls.Trigger;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.system.AppSettings;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.rig.Composer;
import dev.mirante.camera.rig.Rig;
import dev.mirante.camera.rig.ThirdPersonRig;
import dev.mirante.jme.JmeCamera;
import dev.mirante.jme.JmeObstacles;
import dev.mirante.jme.RigState;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.function.DoubleConsumer;

/**
 * A jMonkeyEngine game that takes only Mirante's cameras: a director with a cabinet view and a third-person one. The
 * arrows move the player, space changes the shot, A and D turn the third-person camera, and a click picks a crate.
 */
public final class CabinetGame extends SimpleApplication {
    private static final double SPEED = 5;
    private static final double DISTANCE = 30;
    private static final ColorRGBA TAN = new ColorRGBA(0.82f, 0.71f, 0.55f, 1);

    /** What is at the player's depth stays in place; what is farther recedes at 45° and half length. */
    private static final View CABINET = View.of(
            LookAt.of(Vec3.Z.times(DISTANCE), Vec3.ZERO),
            Oblique.cabinet(Ortho.ofHeight(12, 0, 2 * DISTANCE)).withPlane(DISTANCE),
            Viewport.of(800, 600));

    private final Node player = new Node("player");
    private final Node crates = new Node("crates");

    private final Rig cabinet = Composer.moving(Rig.of(CABINET), this::feet).setDeadZone(0.1, 0.1);
    private final ThirdPersonRig behind = new ThirdPersonRig(() -> feet().plus(Vec3.Y.times(1.5)), Vec3.Z.negated(), 6)
            .setObstacles(JmeObstacles.of(crates));
    private final Director director = new Director().add(cabinet, 1).add(behind, 0);

    /** With none of the usual states, and so no fly camera. */
    private CabinetGame() {
        super(new AppState[0]);
    }

    /** Opens the window. */
    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("Mirante's director in jMonkeyEngine");
        settings.setResolution(800, 600);
        settings.setFrameRate(60);
        settings.setGammaCorrection(false);
        settings.setAudioRenderer(null);
        CabinetGame game = new CabinetGame();
        game.setSettings(settings);
        game.setShowSettings(false);
        game.start();
    }

    @Override
    public void simpleInitApp() {
        buildLevel();
        RigState state = new RigState(director, cam);
        stateManager.attach(state);

        whileHeld(KeyInput.KEY_UP, seconds -> walk(0, seconds));
        whileHeld(KeyInput.KEY_DOWN, seconds -> walk(0, -seconds));
        whileHeld(KeyInput.KEY_RIGHT, seconds -> walk(seconds, 0));
        whileHeld(KeyInput.KEY_LEFT, seconds -> walk(-seconds, 0));
        whileHeld(KeyInput.KEY_A, seconds -> behind.look(Angle.degrees(90 * seconds), Angle.ZERO));
        whileHeld(KeyInput.KEY_D, seconds -> behind.look(Angle.degrees(-90 * seconds), Angle.ZERO));
        onPress(new KeyTrigger(KeyInput.KEY_SPACE), () -> director.setPriority(behind, isInCabinet() ? 2 : 0));
        onPress(new MouseButtonTrigger(MouseInput.BUTTON_LEFT), () -> pick(state.camera()));
    }

    private Vec3 feet() {
        return fromJme(player.getLocalTranslation());
    }

    private boolean isInCabinet() {
        return director.live().orElse(cabinet).equals(cabinet);
    }

    private void walk(double rightSeconds, double forwardSeconds) {
        Vec3 forward = isInCabinet() ? Vec3.Z.negated() : behind.heading();
        Vec3 way = forward.times(forwardSeconds).plus(forward.cross(Vec3.Y).times(rightSeconds));
        player.move(toJme(way.times(SPEED)));
    }

    private void pick(JmeCamera camera) {
        CollisionResults hits = new CollisionResults();
        crates.collideWith(camera.pickRay(inputManager.getCursorPosition()), hits);
        crates.setMaterial(paint(TAN));
        if (hits.size() == 0) {
            System.out.println("picked nothing");
        } else {
            Geometry crate = hits.getClosestCollision().getGeometry();
            crate.setMaterial(paint(ColorRGBA.Red));
            System.out.println("picked " + crate.getName());
        }
    }

    private void buildLevel() {
        for (int x = -11; x <= 9; x += 4) {
            for (int z = -10; z <= 6; z += 4) {
                Vec3 corner = new Vec3(x, 0, z);
                crates.attachChild(box("the crate at " + corner, corner, new Vec3(1, x == 5 ? 3 : 1, 1), TAN));
            }
        }
        player.attachChild(box("body", new Vec3(-0.3, 0, -0.3), new Vec3(0.6, 1.6, 0.6), ColorRGBA.Blue));
        rootNode.attachChild(crates);
        rootNode.attachChild(player);
        rootNode.attachChild(
                box("ground", new Vec3(-13, -0.4, -13), new Vec3(25, 0.4, 23), new ColorRGBA(0.61f, 0.77f, 0.49f, 1)));
        rootNode.addLight(new AmbientLight(ColorRGBA.White.mult(0.5f)));
        rootNode.addLight(new DirectionalLight(new Vector3f(-0.2f, -0.8f, -0.5f), ColorRGBA.White.mult(0.6f)));
        viewPort.setBackgroundColor(new ColorRGBA(0.53f, 0.81f, 0.92f, 1));
    }

    private Geometry box(String name, Vec3 corner, Vec3 size, ColorRGBA color) {
        Geometry box = new Geometry(name, new Box(toJme(corner), toJme(corner.plus(size))));
        box.setMaterial(paint(color));
        return box;
    }

    private Material paint(ColorRGBA color) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Ambient", color);
        material.setColor("Diffuse", color);
        return material;
    }

    private void whileHeld(int key, DoubleConsumer action) {
        inputManager.addMapping("key " + key, new KeyTrigger(key));
        inputManager.addListener((AnalogListener) (name, seconds, frame) -> action.accept(seconds), "key " + key);
    }

    private void onPress(Trigger trigger, Runnable action) {
        ActionListener listener = (name, pressed, frame) -> {
            if (pressed) {
                action.run();
            }
        };
        inputManager.addMapping(trigger.getName(), trigger);
        inputManager.addListener(listener, trigger.getName());
    }
}
