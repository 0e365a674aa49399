package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A lens of 85 mm before a sensor 24 mm high, focused at a metre. */
class DepthOfFieldTest {
    private static final double FOCAL_LENGTH = 0.085;
    private static final double FOCUS = 1;
    private static final double IMAGE_DISTANCE = 1 / (1 / FOCAL_LENGTH - 1 / FOCUS);
    private static final int SIDE = 96;
    private static final double PIXEL = 0.024 / SIDE;
    private static final Vec2 MIDDLE = new Vec2(SIDE / 2.0, SIDE / 2.0);
    private static final View VIEW = View.of(
            Pose.IDENTITY,
            Perspective.of(Angle.radians(2 * Math.atan(0.012 / IMAGE_DISTANCE)), 0.1, 100),
            Viewport.of(SIDE, SIDE));

    private static RenderOptions at(double fNumber) {
        return Engines.BARE.withEffect(DepthOfField.FITTED.withFocus(FOCUS).withFNumber(fNumber));
    }

    /** Returns a square that faces the camera, some pixels across. */
    private static Node square(double pixels, double depth, Color color) {
        double side = pixels * PIXEL * depth / IMAGE_DISTANCE;
        return Node.of(Shapes.plane(side, side), Material.unlit(color))
                .setRotation(Quaternion.about(Vec3.X, Angle.degrees(90)))
                .setPosition(0, 0, -depth);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, true", "20, 1, true", "0.5, 1.4, true", "0.3, 1.4, true", "2, 1, false", "0.7, 1.4, false"})
    void aPointBecomesTheLensFormulasCircleOfConfusion(double depth, double fNumber, boolean onWall) {
        Scene scene = Scene.of(square(2, depth, Color.WHITE));
        if (onWall) {
            scene.add(square(2 * SIDE, 1.001 * depth, Color.BLACK));
        }
        double diameter =
                FOCAL_LENGTH * FOCAL_LENGTH * Math.abs(depth - FOCUS) / (fNumber * depth * (FOCUS - FOCAL_LENGTH));
        for (Engines engine : Engines.values()) {
            Shot shot = engine.shoot(scene, VIEW, at(fNumber));
            double half = shot.green(MIDDLE) / 2;
            long area = shot.pixels().stream()
                    .filter(pixel -> shot.green(pixel) > half)
                    .count();
            assertThat(2 * Math.sqrt(area / Math.PI))
                    .as("diameter on %s", engine)
                    .isCloseTo(diameter / PIXEL, withinPercentage(8));
            assertThat(shot.totalGreen()).as("light on %s", engine).isCloseTo(4, withinPercentage(10));
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void whatIsInFocusStaysSharpBeforeABlurredWall(Engines engine) {
        Scene scene = Scene.of(square(30, FOCUS, Color.WHITE), square(2 * SIDE, 5, Color.gray(0.1)));
        assertThat(engine.shoot(scene, VIEW, at(1)).shareUnlike(engine.shoot(scene, VIEW, Engines.BARE), 0.03))
                .isZero();
    }
}
