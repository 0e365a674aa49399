package dev.mirante.benchmarks.query;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.Models;
import dev.mirante.core.Limits;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.query.RayHit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Finds the nearest hit of one ray in Sponza, on one thread. The rays start all over its inside and go in every
 * direction. jMonkeyEngine gets the same meshes, each with its collision tree built beforehand, and the set-up fails
 * unless both engines find the same distances.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OperationsPerInvocation(RayBenchmark.RAYS)
public class RayBenchmark {
    static final int RAYS = 4096;

    private final List<Ray> rays = new ArrayList<>();
    private final List<com.jme3.math.Ray> theirRays = new ArrayList<>();
    private final com.jme3.scene.Node theirs = new com.jme3.scene.Node();
    private final CollisionResults results = new CollisionResults();
    private SceneQuery ours = SceneQuery.of(new Scene());
    private double size;

    @Setup
    public void prepare() {
        Scene scene =
                Formats.of(Plugins.discover(List.of()), Limits.DEFAULT).load(Models.find("sponza.obj"), warning -> {});
        ours = SceneQuery.of(scene);
        for (Node node : scene.nodes()) {
            for (Part part : node.parts()) {
                if (part.mesh().primitive() == Mesh.Primitive.TRIANGLES) {
                    theirs.attachChild(toGeometry(part.mesh(), node.worldFromNode()));
                }
            }
        }
        theirs.updateGeometricState();
        Box bounds = scene.bounds();
        size = bounds.size().length();
        Random random = new Random(1);
        for (int i = 0; i < RAYS; i++) {
            Vec3 extent = bounds.size().times(0.7);
            Vec3 offset = new Vec3(
                    extent.x() * (random.nextDouble() - 0.5),
                    extent.y() * (random.nextDouble() - 0.5),
                    extent.z() * (random.nextDouble() - 0.5));
            Ray ray = new Ray(
                    bounds.center().plus(offset),
                    new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
            rays.add(ray);
            theirRays.add(new com.jme3.math.Ray(toFloats(ray.origin()), toFloats(ray.direction())));
        }
        checkAgreement();
    }

    private static Geometry toGeometry(Mesh mesh, Mat4 worldFromNode) {
        float[] positions = new float[3 * mesh.vertexCount()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] =
                    (float) worldFromNode.transformPoint(mesh.position(i / 3)).get(i % 3);
        }
        int[] indices = new int[3 * mesh.primitiveCount()];
        mesh.indices().get(indices);
        com.jme3.scene.Mesh copy = new com.jme3.scene.Mesh();
        copy.setBuffer(VertexBuffer.Type.Position, 3, positions);
        copy.setBuffer(VertexBuffer.Type.Index, 3, indices);
        copy.updateBound();
        copy.createCollisionData();
        return new Geometry("", copy);
    }

    private static Vector3f toFloats(Vec3 v) {
        return new Vector3f((float) v.x(), (float) v.y(), (float) v.z());
    }

    /** Floats let a few rays past an edge. */
    private void checkAgreement() {
        long differing = IntStream.range(0, RAYS)
                .filter(i -> Math.abs(distance(rays.get(i)) - distance(theirRays.get(i))) > 1e-4 * size)
                .count();
        if (differing > RAYS / 100) {
            throw new IllegalStateException("the engines disagree on " + differing + " of " + RAYS + " rays");
        }
    }

    private double distance(Ray ray) {
        Optional<RayHit> hit = ours.nearest(ray);
        return hit.isPresent() ? hit.get().distance() : 0;
    }

    private double distance(com.jme3.math.Ray ray) {
        results.clear();
        return theirs.collideWith(ray, results) > 0
                ? results.getClosestCollision().getDistance()
                : 0;
    }

    @Benchmark
    @Against("jMonkeyEngine")
    public double nearest() {
        double sum = 0;
        for (Ray ray : rays) {
            sum += distance(ray);
        }
        return sum;
    }

    @Benchmark
    public double jMonkeyEngine() {
        double sum = 0;
        for (com.jme3.math.Ray ray : theirRays) {
            sum += distance(ray);
        }
        return sum;
    }

    /** A sphere of a hundredth of the building's size, as a camera's is, for a tenth of it. */
    @Benchmark
    public double sphere() {
        double sum = 0;
        for (Ray ray : rays) {
            sum += ours.sweep(ray, size / 100, size / 10).orElse(0);
        }
        return sum;
    }
}
