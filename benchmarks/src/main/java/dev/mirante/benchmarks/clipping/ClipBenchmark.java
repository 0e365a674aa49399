package dev.mirante.benchmarks.clipping;

import dev.mirante.clipping.ClipVertex;
import dev.mirante.clipping.CohenSutherland;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Clips 1,000 segments or triangles, whose corners lie in a cube twice as wide as the view volume. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ClipBenchmark {
    private final Random random = new Random(1);
    private final List<List<ClipVertex>> triangles = Stream.generate(() -> List.of(corner(), corner(), corner()))
            .limit(1000)
            .toList();

    @Benchmark
    public void cohenSutherland(Blackhole results) {
        clipLines(new CohenSutherland(), results);
    }

    @Benchmark
    public void liangBarsky(Blackhole results) {
        clipLines(new LiangBarsky(), results);
    }

    @Benchmark
    public void sutherlandHodgman(Blackhole results) {
        PolygonClipper clipper = new SutherlandHodgman();
        for (List<ClipVertex> triangle : triangles) {
            results.consume(clipper.clip(triangle));
        }
    }

    private void clipLines(LineClipper clipper, Blackhole results) {
        for (List<ClipVertex> triangle : triangles) {
            results.consume(
                    clipper.clip(triangle.get(0).position(), triangle.get(1).position()));
        }
    }

    private ClipVertex corner() {
        Vec4 position = new Vec4(random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-2, 2), 1);
        return ClipVertex.of(position, random.nextDouble(), random.nextDouble());
    }
}
