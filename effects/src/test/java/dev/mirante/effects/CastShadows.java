package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.query.RayHit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where rays say that a lamp of no size shines in a view, against which drawn shadows are held. */
final class CastShadows {
    static final Material CHALK = Material.blinnPhong(Color.WHITE).withSpecular(Color.BLACK);

    private enum Sees {
        LAMP,
        BLOCKER,
        NOTHING
    }

    private final Scene scene;
    private final View view;
    private final RenderOptions options;
    private final Sees[] truth;
    private final int width;

    CastShadows(Scene scene, View view, Light lamp) {
        this(scene, view, lamp, scene, Engines.BARE);
    }

    /** Takes also the scene that the rays meet, where that is not the one that is drawn. */
    CastShadows(Scene scene, View view, Light lamp, Scene met, RenderOptions options) {
        this.scene = scene;
        this.view = view;
        this.options = options.withLights(List.of(lamp));
        width = view.viewport().width();
        truth = new Sees[width * view.viewport().height()];
        SceneQuery all = SceneQuery.of(met).withCutOuts(true);
        SceneQuery casters = all.filter(Node::castsShadows);
        Arrays.setAll(
                truth,
                at -> view.findRayThrough(centerOf(at))
                        .flatMap(all::nearest)
                        .map(hit -> sees(hit, lamp, casters))
                        .orElse(Sees.NOTHING));
    }

    private static Sees sees(RayHit hit, Light lamp, SceneQuery casters) {
        boolean local = lamp.kind() != Light.Kind.DIRECTIONAL;
        Vec3 toLamp =
                local ? lamp.position().minus(hit.point()) : lamp.direction().negated();
        if (hit.normal().dot(toLamp) <= 0) {
            return Sees.NOTHING;
        }
        Ray ray = new Ray(hit.point().plus(hit.normal().times(1e-5 * hit.distance())), toLamp.normalized());
        return hit.node().receivesShadows() && casters.meets(ray, local ? toLamp.length() : Double.MAX_VALUE)
                ? Sees.BLOCKER
                : Sees.LAMP;
    }

    /** Checks that, further than two pixels from a shadow's edge, 99.5% of the lit and of the shadowed pixels are right. */
    void check(Engines engine) {
        Shot open = engine.shoot(scene, view, options);
        Shot shadowed = engine.shoot(scene, view, options.withShadows(true));
        for (Sees kind : List.of(Sees.LAMP, Sees.BLOCKER)) {
            int count = 0;
            List<Vec2> wrong = new ArrayList<>();
            for (int at = 0; at < truth.length; at++) {
                Vec2 pixel = centerOf(at);
                if (truth[at] == kind && isInside(at) && open.green(pixel) > 1e-3) {
                    count++;
                    double share = shadowed.green(pixel) / open.green(pixel);
                    if (!(Math.abs(share - (kind == Sees.LAMP ? 1 : 0)) < 0.05)) {
                        wrong.add(pixel);
                    }
                }
            }
            assertThat(count).as("pixels that see %s", kind).isGreaterThan(30);
            assertThat(wrong.size())
                    .as(
                            "of %d that see %s on %s, such as %s",
                            count, kind, engine, wrong.stream().limit(4).toList())
                    .isLessThanOrEqualTo(count / 200);
        }
    }

    private boolean isInside(int at) {
        for (int i = 0; i < 25; i++) {
            int other = at + (i / 5 - 2) * width + i % 5 - 2;
            if (other < 0 || other >= truth.length || truth[other] != truth[at]) {
                return false;
            }
        }
        return true;
    }

    private Vec2 centerOf(int at) {
        return new Vec2(at % width + 0.5, Math.floorDiv(at, width) + 0.5);
    }

    /** Returns a floor with a ball, a box, a floating ring and a post on it, all within three units of a centre. */
    static Scene stillLife(Vec3 center, double unit) {
        return Scene.of(new Node("all")
                .setPosition(center)
                .setScale(unit)
                .add(named("floor", Shapes.plane(8, 8)))
                .add(named("ball", Shapes.sphere(0.7, 24)).setPosition(-1.2, 0.7, 0))
                .add(named("box", Shapes.box(1, 1.6, 1)).setPosition(0.4, 0.8, -1))
                .add(named("ring", Shapes.torus(0.5, 0.2, 24)).setPosition(1.5, 0.9, 0.6))
                .add(named("post", Shapes.cylinder(0.15, 1.5, 12)).setPosition(-0.6, 0.75, 1.5)));
    }

    private static Node named(String name, Mesh mesh) {
        return new Node(name).add(mesh, CHALK);
    }

    /** Returns a lamp of some kind for the still life. */
    static Light lamp(Light.Kind kind, Vec3 center, double unit) {
        Vec3 position = center.plus(new Vec3(-1.5, 3, -2).times(unit));
        Vec3 direction = new Vec3(0.5, -1, 0.7);
        return switch (kind) {
            case POINT -> Light.point(position).withIntensity(9 * unit * unit);
            case SPOT ->
                Light.spot(position, direction, Angle.degrees(30), Angle.degrees(40))
                        .withIntensity(9 * unit * unit);
            default -> Light.directional(direction);
        };
    }
}
