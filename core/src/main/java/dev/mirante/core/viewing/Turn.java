package dev.mirante.core.viewing;

import dev.mirante.camera.Framing;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Ray;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The views of a turntable. A view that just fits from one side would cut the scene off from another. */
final class Turn {
    /** The share of the picture that the box fills at its widest, unless a margin is asked for. */
    private static final double FILLED = 0.95;

    /** Between so many views, a vertex strays by less than 1/25,000 of its distance from the axis. */
    private static final int MOST_MEASURED = 360;

    private final ViewRequest request;
    private final Scene scene;
    private final Plugins plugins;
    private final Angle whole;
    private final int count;
    private final IntConsumer pose;

    Turn(ViewRequest request, Scene scene, Plugins plugins, Angle whole, int count, IntConsumer pose) {
        this.request = request;
        this.scene = scene;
        this.plugins = plugins;
        this.count = (int) Checks.positive("count", count);
        this.pose = pose;
        this.whole = whole;
    }

    List<View> views() {
        Box bounds = measured().mapToObj(this::boundsAt).reduce(Box.EMPTY, Box::union);
        View boxed = resolve(request.withFit(Fit.BOX), new Subject(bounds, request.margin()));
        Vec3 pivot = boxed.camera().pivot().orElse(bounds.isEmpty() ? Vec3.ZERO : bounds.center());
        Framing framing = Framing.of(bounds);
        View start = request.fit() == Fit.TIGHT && boxed.isPlanar()
                ? resolve(request, swept(bounds, pivot))
                : widened(boxed, pivot, framing.bounds());
        boolean fixesDepth = request.fixesDepthOf(start);
        return new AbstractList<>() {
            @Override
            public View get(int step) {
                View view = turned(start, pivot, angleAt(Objects.checkIndex(step, count)));
                return fixesDepth ? view : framing.fitDepth(view);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private View resolve(ViewRequest wanted, Subject subject) {
        return new ViewResolver(wanted, scene, subject, plugins).resolve();
    }

    private IntStream measured() {
        int steps = Math.min(count, MOST_MEASURED);
        return IntStream.range(0, steps).map(i -> (int) ((long) i * count / steps));
    }

    private Box boundsAt(int step) {
        pose.accept(step);
        return scene.bounds();
    }

    /** To the camera it is the scene that turns, the other way. */
    private Subject swept(Box bounds, Vec3 pivot) {
        Ray axis = new Ray(pivot, request.up().vector());
        Box reach = bounds.isEmpty()
                ? bounds
                : measured()
                        .mapToObj(step -> bounds.transformedBy(Transforms.rotation(axis, angleAt(-step))))
                        .reduce(bounds, Box::union);
        return new TightSubject(
                reach,
                request.margin(),
                extremes -> measured().forEach(step -> {
                    pose.accept(step);
                    extremes.search(scene, Transforms.rotation(axis, angleAt(-step)));
                }));
    }

    private View widened(View view, Vec3 pivot, Box bounds) {
        boolean fitted = request.camera().isEmpty()
                && request.projection().map(spec -> spec.values().isEmpty()).orElse(true);
        if (!fitted || whole.inDegrees() == 0 || !(view.projection() instanceof PlanarProjection planar)) {
            return view;
        }
        double filled = request.margin() == ViewRequest.DEFAULT_MARGIN ? FILLED : 1 - 2 * request.margin();
        double reach = filled;
        for (int degrees = 0; degrees < Math.min(360, Math.abs(whole.inDegrees())); degrees += 5) {
            View turned = turned(view, pivot, Angle.degrees(Math.copySign(degrees, whole.inDegrees())));
            for (Vec3 corner : bounds.corners()) {
                Vec2 ndc = turned.project(corner)
                        .map(at -> view.viewport().toNdc(at.pixel()))
                        .orElse(Vec2.ZERO);
                reach = Math.max(reach, Math.max(Math.abs(ndc.x()), Math.abs(ndc.y())));
            }
        }
        return view.withProjection(planar.zoomed(filled / reach));
    }

    private Angle angleAt(int step) {
        return Angle.degrees(whole.inDegrees() * step / count);
    }

    private View turned(View view, Vec3 pivot, Angle angle) {
        Quaternion turn = Quaternion.about(request.up().vector(), angle);
        Pose start = view.pose();
        Vec3 position = pivot.plus(turn.rotate(start.position().minus(pivot)));
        return view.withCamera(Pose.of(position, turn.rotate(start.back()), turn.rotate(start.up())));
    }
}
