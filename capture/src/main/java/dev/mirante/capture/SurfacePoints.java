package dev.mirante.capture;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.capture.files.ColmapWriter.Point;
import dev.mirante.core.query.RayHit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The points that start a reconstruction. Each is the surface in one pixel of one picture, and has that pixel's colour.
 * Its track is that picture and those of the nearest cameras that a ray shows to see it.
 */
final class SurfacePoints {
    private static final int MOST = 20_000;
    private static final int MOST_IN_A_PICTURE = 2000;
    private static final int MOST_PICTURES = 1000;
    private static final int NEIGHBORS = 6;
    private static final int ENOUGH = 100;

    /** A ray meets a point if it ends within this share of the distance from it. */
    private static final double SAME_PLACE = 1e-5;

    private final List<CapturePose> poses;
    private final SceneQuery query;
    private final SceneQuery obstacles;
    private final RenderOptions options;

    SurfacePoints(List<CapturePose> poses, Scene scene, RenderOptions options) {
        this.poses = poses;
        this.query = SceneQuery.of(scene);
        this.obstacles = query.withCutOuts(true);
        this.options = options;
    }

    /** Returns how many points a pose of a set gives. */
    static int quota(int pose, int count) {
        long givers = Math.min(count, MOST_PICTURES);
        return (pose + 1) * givers / count > pose * givers / count
                ? (int) Math.min(MOST_IN_A_PICTURE, MOST / givers)
                : 0;
    }

    /** Returns the x, y and colour of some pixels that show a surface: one from each equal share of them. */
    static int[] sample(Frame frame, int quota) {
        int[] ids = frame.ids();
        long covered = Arrays.stream(ids).filter(id -> id != Frame.NO_NODE).count();
        int count = (int) Math.min(quota, covered);
        int[] samples = new int[3 * count];
        SplittableRandom random = new SplittableRandom(covered);
        int at = -1;
        long passed = 0;
        for (int i = 0; i < count; i++) {
            long wanted = random.nextLong(i * covered / count, (i + 1) * covered / count);
            while (passed <= wanted) {
                passed += ids[++at] == Frame.NO_NODE ? 0 : 1;
            }
            samples[3 * i] = at % frame.width();
            samples[3 * i + 1] = at / frame.width();
            samples[3 * i + 2] = frame.pixels()[at] & 0xFFFFFF;
        }
        return samples;
    }

    List<Point> of(Records records, Workers workers) {
        List<Integer> givers = IntStream.range(0, poses.size())
                .filter(pose -> quota(pose, poses.size()) > 0)
                .boxed()
                .toList();
        List<Point> all = workers.flatMap(
                givers, () -> (pose, points) -> find(pose, records.read(pose).path("samples"), points));
        // COLMAP's bundle adjuster aborts on a point of one picture. Such points are still better than next to none.
        List<Point> shared =
                all.stream().filter(point -> point.track().size() > 1).toList();
        return shared.size() >= Math.min(ENOUGH, all.size() / 2.0) ? shared : all;
    }

    private void find(int pose, JsonNode samples, Consumer<Point> points) {
        View view = poses.get(pose).view();
        List<Integer> neighbors = neighborsOf(pose);
        for (int i = 0; i < samples.size(); i += 3) {
            Cancellation.check();
            Vec2 center =
                    new Vec2(samples.path(i).asInt() + 0.5, samples.path(i + 1).asInt() + 0.5);
            Optional<RayHit> hit = query.pick(view, options, center);
            Optional<Vec3> point = hit.map(RayHit::point);
            Optional<Vec2> own = point.flatMap(found -> placeIn(view, found));
            if (own.isPresent()) {
                Map<Integer, Vec2> track = new TreeMap<>(Map.of(pose, own.get()));
                // Rays pass between points and lines, and so cannot tell who sees them.
                if (hit.orElseThrow().part().mesh().primitive() == Mesh.Primitive.TRIANGLES) {
                    neighbors.forEach(
                            other -> seen(poses.get(other).view(), point.get()).ifPresent(at -> track.put(other, at)));
                }
                points.accept(new Point(point.get(), samples.path(i + 2).asInt(), track));
            }
        }
    }

    private List<Integer> neighborsOf(int pose) {
        Vec3 eye = poses.get(pose).view().pose().position();
        Comparator<Integer> nearer = Comparator.comparingDouble(
                other -> eye.distanceTo(poses.get(other).view().pose().position()));
        PriorityQueue<Integer> nearest = new PriorityQueue<>(
                nearer.thenComparing(Comparator.naturalOrder()).reversed());
        for (int other = 0; other < poses.size(); other++) {
            if (other != pose && nearest.add(other) && nearest.size() > NEIGHBORS) {
                nearest.remove();
            }
        }
        return List.copyOf(nearest);
    }

    /** Faces that are culled or cut away block this ray too, so a track may be short but is never wrong. */
    private Optional<Vec2> seen(View view, Vec3 point) {
        return placeIn(view, point)
                .filter(at -> view.findRayThrough(at)
                        .filter(ray -> !obstacles.meets(
                                ray, (1 - SAME_PLACE) * ray.origin().distanceTo(point)))
                        .isPresent());
    }

    /** COLMAP's cameras see nothing behind their image planes, however wide they are. */
    private static Optional<Vec2> placeIn(View view, Vec3 point) {
        return view.pose().toEye(point).z() < 0 && view.sees(point)
                ? view.project(point).map(WindowPoint::pixel)
                : Optional.empty();
    }
}
