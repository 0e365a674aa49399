package dev.mirante.effects;

import static dev.mirante.effects.CastShadows.CHALK;
import static dev.mirante.effects.CastShadows.lamp;
import static dev.mirante.effects.CastShadows.stillLife;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.frame.Planner;
import dev.mirante.core.frame.ProcessorPasses;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Maps are drawn no more often than they must be, and what is kept is never stale. */
class ShadowCacheTest {
    private static final View VIEW = Projections.PERSPECTIVE.view();

    private final Scene scene = stillLife(Vec3.ZERO, 1);
    private final Frame frame = Frame.of(Projections.SIZE.width(), Projections.SIZE.height());

    /** Passes that draw nothing, and count the texels of the shadow maps that they are asked for. */
    private static final class Counter extends ProcessorPasses {
        private long texels;
        private int passes;

        Counter() {
            super(Engines.SOFTWARE.get().workers());
        }

        @Override
        public void draw(SurfaceJob job, Frame target) {}

        @Override
        public void draw(SurfaceJob job, Buffers target) {
            if (job.purpose() == DrawList.Purpose.SHADOW) {
                assertThat(target.has(Buffers.Kind.COLOR)).isFalse();
                texels += (long) job.view().viewport().width()
                        * job.view().viewport().height();
                passes++;
            }
        }

        @Override
        public void close() {}
    }

    private final Counter counter = new Counter();
    private final Planner planner = new Planner(counter, Engines.SOFTWARE.get().workers());

    private static RenderOptions under(Light lamp) {
        return Engines.BARE.withLights(List.of(lamp)).withShadows(true);
    }

    private long texelsFor(View view, RenderOptions options) {
        counter.texels = 0;
        planner.render(scene, view, options, frame);
        return counter.texels;
    }

    @ParameterizedTest
    @MethodSource("dev.mirante.effects.ShadowRayTest#kinds")
    void onlyWhatMovesIsDrawnAgain(Light.Kind kind) {
        Light lamp = lamp(kind, Vec3.ZERO, 1);
        Node ghost = Node.of(Shapes.sphere(0.2), CHALK).setCastsShadows(false);
        scene.add(ghost);
        long all = texelsFor(VIEW, under(lamp));
        assertThat(all).isPositive();
        assertThat(texelsFor(VIEW, under(lamp))).isZero();
        assertThat(texelsFor(VIEW, under(lamp.withIntensity(3)))).isZero();
        ghost.setPosition(1, 1, 1);
        assertThat(texelsFor(VIEW, under(lamp))).isZero();
        scene.find("ring").orElseThrow().setPosition(1.4, 0.9, 0.6);
        assertThat(texelsFor(VIEW, under(lamp))).isPositive().isLessThan(all / 4);
    }

    @ParameterizedTest
    @MethodSource("dev.mirante.effects.ShadowRayTest#kinds")
    void aWalkThroughALevelMostlyDrawsNoMap(Light.Kind kind) {
        scene.find("floor").orElseThrow().setScale(10);
        RenderOptions options = under(lamp(kind, Vec3.ZERO, 1));
        int frames = 200;
        for (int i = 0; i < frames; i++) {
            Vec3 eye = new Vec3(-2 + 0.02 * i, 1.7, 3);
            texelsFor(VIEW.withCamera(LookAt.of(eye, new Vec3(0, 1, 0))), options);
        }
        assertThat(counter.passes).isLessThan(frames / 4);
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void keptMapsGiveThePictureOfAFreshRenderer(Engines engine) {
        RenderOptions options = Engines.BARE
                .withShadows(true)
                .withLights(List.of(
                        lamp(Light.Kind.POINT, Vec3.X, 1).withIntensity(4),
                        Light.directional(new Vec3(-1, -1, 0)).withIntensity(0.5)));
        Node all = scene.roots().get(0);
        Node ring = scene.find("ring").orElseThrow();
        Node box = scene.find("box").orElseThrow();
        Mesh sheet = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 1, 1, 1, 1, 1, 2, 2, 1, 1)
                .build();
        List<Runnable> changes = List.of(
                () -> {},
                () -> ring.setPosition(1, 0.6, 1.5),
                () -> box.setVisible(false),
                () -> box.setVisible(true).setCastsShadows(false),
                () -> all.add(Node.of(sheet, CHALK)),
                () -> sheet.update(Mesh.Attribute.POSITION, -1, 1, 1, -1, 1, 2, 0, 1, 1),
                () -> all.remove(scene.find("ball").orElseThrow()),
                () -> ring.setPosition(0, 2.5, 0));
        try (Renderer kept = engine.get().newRenderer()) {
            for (int step = 0; step < changes.size(); step++) {
                changes.get(step).run();
                Frame again = Frame.of(frame.width(), frame.height(), Frame.Output.LINEAR);
                kept.render(scene, VIEW, options, again);
                assertThat(new Shot(again).shareUnlike(engine.shoot(scene.copy(), VIEW, options), 0.02))
                        .as("after change %d", step)
                        .isLessThan(2e-4);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void mapsThatFollowTheEyeGiveThePictureOfAFreshRenderer(Engines engine) {
        scene.find("floor").orElseThrow().setScale(10);
        RenderOptions options = under(lamp(Light.Kind.DIRECTIONAL, Vec3.ZERO, 1));
        try (Renderer kept = engine.get().newRenderer()) {
            long first = texelsFor(around(0), options);
            long later = 0;
            for (int step = 0; step < 8; step++) {
                scene.find("ring").orElseThrow().setPosition(1.5, 0.9, step < 4 ? 0.6 : 0.1 * step);
                later += texelsFor(around(step), options);
                Frame again = Frame.of(frame.width(), frame.height(), Frame.Output.LINEAR);
                kept.render(scene, around(step), options, again);
                assertThat(new Shot(again).shareUnlike(engine.shoot(scene.copy(), around(step), options), 0.02))
                        .as("at step %d", step)
                        .isLessThan(5e-4);
            }
            assertThat(later).isPositive().isLessThan(3 * first);
        }
    }

    private static View around(int step) {
        return VIEW.withCamera(LookAt.of(new Vec3(3 * Math.cos(0.7 * step), 2, 3 * Math.sin(0.7 * step)), Vec3.ZERO))
                .withProjection(Perspective.of(Angle.degrees(70), 0.1, 100));
    }

    @Test
    void aSceneWithNothingThatCastsIsLitAsWithoutShadows() {
        scene.nodes().forEach(node -> node.setCastsShadows(false));
        RenderOptions options = under(lamp(Light.Kind.POINT, Vec3.ZERO, 1));
        Shot open = Engines.SOFTWARE.shoot(scene, VIEW, options.withShadows(false));
        for (Engines engine : Engines.values()) {
            assertThat(engine.shoot(scene, VIEW, options).shareUnlike(open, 0.02))
                    .isLessThan(0.005);
        }
    }
}
