package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutlineTest {
    private static final Material WHITE = Material.unlit(Color.WHITE);

    private static Frame outlined(Engines engine, Scene scene, View view, double width, int samples) {
        Outline outline = new Outline(width, Color.BLACK, Angle.degrees(35));
        RenderOptions options = RenderOptions.DEFAULT.withSamples(samples).withEffect(outline);
        return engine.get().render(scene, view, options, Frame.Output.LINEAR, Frame.Output.IDS);
    }

    private static double ink(Frame frame, int x, int y) {
        return 1 - Flat.lightAt(frame, x, y)[0];
    }

    /** Checks the amount of ink within six pixels of a border, and that its middle is on the border. */
    private static void assertLine(IntToDoubleFunction ink, int border, double width) {
        double sum = 0;
        double moment = 0;
        for (int i = border - 6; i < border + 6; i++) {
            sum += ink.applyAsDouble(i);
            moment += ink.applyAsDouble(i) * (i + 0.5 - border);
        }
        assertThat(sum).as("the width at %d", border).isCloseTo(width, within(0.01));
        assertThat(moment).as("the offset at %d", border).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void straddlesASilhouetteAtItsWidth(Engines engine) {
        Scene scene = Scene.of(Node.of(Flat.rectangle(10, 8, 38, 24, 5), WHITE));
        for (double width : new double[] {1, 2, 3.5, 8}) {
            for (int samples : new int[] {1, 4}) {
                Frame frame = outlined(engine, scene, Flat.VIEW, width, samples);
                assertLine(x -> ink(frame, x, 16), 10, width);
                assertLine(x -> ink(frame, x, 16), 38, width);
                assertLine(y -> ink(frame, 24, y), 8, width);
                assertLine(y -> ink(frame, 24, y), 24, width);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void marksWhereNodesMeetAndWhereOneNodeStepsBack(Engines engine) {
        Scene scene = Scene.of(
                Node.of(Flat.rectangle(0, 0, 12, 32, 5), WHITE),
                Node.of(Flat.rectangle(12, 0, 24, 32, 5), WHITE)
                        .add(Flat.rectangle(24, 0, 36, 32, 5), WHITE)
                        .add(Flat.rectangle(36, 0, 48, 32, 9), WHITE));
        Frame frame = outlined(engine, scene, Flat.VIEW, 2, 1);
        assertLine(x -> ink(frame, x, 16), 12, 2);
        assertLine(x -> ink(frame, x, 16), 24, 0);
        assertLine(x -> ink(frame, x, 16), 36, 2);
    }

    @ParameterizedTest
    @EnumSource
    void marksOnlyFoldsSharperThanTheCrease(Engines engine) {
        for (int fold : new int[] {30, 40}) {
            float z = (float) (-5 - 24 * Math.tan(Math.toRadians(fold)));
            Mesh slope = Mesh.builder(Mesh.Primitive.TRIANGLES)
                    .set(Mesh.Attribute.POSITION, 24, 0, -5, 24, -32, -5, 48, -32, z, 48, 0, z)
                    .indices(0, 1, 2, 0, 2, 3)
                    .build();
            Scene scene =
                    Scene.of(Node.of(Flat.rectangle(0, 0, 24, 32, 5), WHITE).add(slope, WHITE));
            Frame frame = outlined(engine, scene, Flat.VIEW, 2, 1);
            assertLine(x -> ink(frame, x, 16), 24, fold > 35 ? 2 : 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void followsTheRimOfAPlaneThroughAnyLensAndLeavesItsInsideClean(Engines engine) {
        Scene scene = Scene.of(Node.of(Shapes.plane(2.5, 2.5), WHITE));
        for (Projections projection : Projections.values()) {
            Frame frame = outlined(engine, scene, projection.view(), 2, 4);
            int onRim = 0;
            for (int y = 2; y < frame.height() - 2; y++) {
                for (int x = 2; x < frame.width() - 2; x++) {
                    if (frame.idAt(x, y) != frame.idAt(x + 1, y)) {
                        assertThat(ink(frame, x, y))
                                .as("%s at %d, %d", projection, x, y)
                                .isGreaterThan(0.49);
                        onRim++;
                    } else if (ink(frame, x, y) > 0.01) {
                        assertThat(isNearRim(frame, x, y))
                                .as("%s at %d, %d", projection, x, y)
                                .isTrue();
                    }
                }
            }
            assertThat(onRim).isGreaterThan(20);
        }
    }

    private static boolean isNearRim(Frame frame, int x, int y) {
        return IntStream.range(0, 25).anyMatch(i -> frame.idAt(x + i % 5 - 2, y + i / 5 - 2) != frame.idAt(x, y));
    }
}
