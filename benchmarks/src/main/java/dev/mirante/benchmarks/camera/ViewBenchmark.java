package dev.mirante.benchmarks.camera;

import dev.mirante.camera.Framing;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.OrbitRig;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What a game or a viewer asks of its camera once in a frame. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ViewBenchmark {
    private final Framing framing = Framing.of(new Box(Vec3.ZERO, new Vec3(3, 2, 4)));
    private final View view = NamedView.THREE_POINT.fit(framing.bounds(), Viewport.of(1920, 1080));
    private final OrbitRig rig = new OrbitRig(view, framing.bounds().center(), Vec3.Y).setHalfLife(0.04);
    private final Vec2 cursor = new Vec2(700, 400);

    @Benchmark
    public View orbit() {
        rig.drag(new Vec2(3, 0));
        rig.update(1.0 / 60);
        return rig.view();
    }

    @Benchmark
    public View fit() {
        return framing.fit(view);
    }

    @Benchmark
    public Ray ray() {
        return view.rayThrough(cursor);
    }
}
