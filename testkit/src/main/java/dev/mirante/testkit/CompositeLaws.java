package dev.mirante.testkit;

import static dev.mirante.testkit.Easel.ONE_SAMPLE;
import static dev.mirante.testkit.Easel.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Sections and curved lenses, which the engine builds on a backend's planar pictures. */
record CompositeLaws(Easel easel) {
    Stream<DynamicTest> tests() {
        return Stream.of(
                dynamicTest("a section has a cap in its plane, with its holes open", this::section),
                dynamicTest("a panorama has the depths of ray casting, and a floor with no seams", this::panorama),
                dynamicTest("a fisheye draws a small sphere where its centre projects", this::fisheye));
    }

    private void section() {
        Node ring = Node.of(Shapes.torus(14, 6, 96), Material.DEFAULT)
                .setTransform(Transforms.rotation(Vec3.X, Angle.degrees(90)))
                .setPosition(32, -24, -20);
        Frame frame = easel.draw(ONE_SAMPLE.withSections(List.of(Plane.of(0, 0, -1, -20))), ring);
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                double offCenter = Math.abs(Math.hypot(x + 0.5 - 32, y + 0.5 - 24) - 14);
                if (offCenter < 5.9) {
                    assertThat(frame.depthAt(x, y)).isCloseTo(20, within(1e-3f));
                    assertThat(frame.idAt(x, y)).isZero();
                } else if (offCenter > 6) {
                    assertThat(frame.idAt(x, y)).isEqualTo(Frame.NO_NODE);
                }
            }
        }
    }

    private void panorama() {
        Material matte = Material.blinnPhong(Color.WHITE).withSpecular(Color.BLACK);
        Scene floor = Scene.of(Node.of(Shapes.plane(40, 40), matte).setPosition(0, -2, 0))
                .add(Light.directional(new Vec3(0.8, -0.6, 0)));
        View view = View.of(Pose.IDENTITY, new Equirectangular(0.1, 100), Viewport.of(96, 48));
        Frame frame = easel.draw(floor, view, RenderOptions.DEFAULT);
        for (int x = 0; x < 96; x++) {
            assertThat(frame.idAt(x, 20)).isEqualTo(Frame.NO_NODE);
            for (int y = 28; y < 48; y++) {
                double belowHorizon = Math.PI * (y + 0.5 - 24) / 48;
                assertThat(frame.depthAt(x, y) * Math.sin(belowHorizon)).isCloseTo(2, within(2e-3));
                Easel.assertColor(frame.pixelAt(x, y), Color.gray(0.6));
            }
        }
    }

    private void fisheye() {
        View view = View.of(Pose.IDENTITY, new Fisheye(Angle.degrees(200), 0.1, 100), Viewport.of(256, 256));
        for (Vec3 center : List.of(new Vec3(0.7, 1.1, -5), new Vec3(-3.6, 0.4, -3.5), new Vec3(3, -4, 0.2))) {
            Node sphere =
                    Node.of(Shapes.sphere(0.2), Material.unlit(RED)).setPosition(center.x(), center.y(), center.z());
            Frame frame = easel.draw(Scene.of(sphere), view, RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT));
            Vec2 moment = Vec2.ZERO;
            double mass = 0;
            for (int i = 0; i < frame.pixels().length; i++) {
                int alpha = frame.pixels()[i] >>> 24;
                moment = moment.plus(new Vec2((i & 255) + 0.5, (i >> 8) + 0.5).times(alpha));
                mass += alpha;
            }
            Vec2 expected = view.project(center).orElseThrow().pixel();
            assertThat(moment.times(1 / mass).distanceTo(expected)).isLessThan(0.1);
        }
    }
}
