package dev.mirante.benchmarks.raster;

import dev.mirante.benchmarks.Models;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Orbit;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;

/** The scenes on which rasterizers are compared. */
public enum Workload {
    /** A lumpy ball of a million triangles that fills the picture's height. */
    MILLION,
    /** The Stanford bunny. */
    BUNNY,
    /** The inside of Dabrovic's Sponza atrium. */
    SPONZA,
    /** 3,000 textured boxes, many deep at every pixel. */
    BOXES,
    /** 10,000 small spheres in 16 colours, all moving. */
    INSTANCES,
    /** DamagedHelmet, with five maps and physically based shading. */
    HELMET;

    public Flight create() {
        return switch (this) {
            case MILLION -> ball(1_000_000);
            case BUNNY -> around(load("stanford-bunny.obj"), 1.6, Shading.PHONG);
            case SPONZA ->
                new Flight(
                        load("sponza.obj"),
                        Flight.OPTIONS.withCull(Cull.NONE),
                        turn -> LookAt.of(new Vec3(9 * turn.cos(), 3, turn.sin()), new Vec3(0, 3.5, 0)));
            case BOXES -> around(Generated.texturedBoxes(3000), 0.95, Shading.PHONG);
            case INSTANCES -> swarm(10_000);
            case HELMET -> around(load("DamagedHelmet.glb"), 1.35, Shading.PBR);
        };
    }

    static Flight ball(int triangles) {
        return around(Generated.lumpyBall(triangles), 1.45, Shading.PHONG);
    }

    static Flight swarm(int instances) {
        return around(Generated.swarm(instances), 1.3, Shading.PHONG).moving();
    }

    /** Circles a scene at a multiple of its longest side. */
    static Flight around(Scene scene, double distance, Shading shading) {
        Box bounds = scene.bounds();
        Vec3 size = bounds.size();
        Orbit orbit = Orbit.about(bounds.center(), distance * Math.max(size.x(), Math.max(size.y(), size.z())))
                .withElevation(Angle.degrees(20));
        return new Flight(scene, Flight.OPTIONS.withShading(shading), orbit::withAzimuth);
    }

    private static Scene load(String name) {
        try (Mirante engine = Mirante.create()) {
            return engine.load(Models.find(name));
        }
    }
}
