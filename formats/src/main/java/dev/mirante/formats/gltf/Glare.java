package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Estimates how brightly a scene's lights draw a white surface of its model, where they are strongest. */
final class Glare {
    /** With more pairs of a light and a part than this, the model is taken as one box. */
    private static final long MOST_PAIRS = 200_000;

    /** How many lights' surroundings are tried as the brightest place. */
    private static final int MOST_PLACES = 256;

    /** How often a box is halved to tell whether a cone meets it. */
    private static final int HALVINGS = 12;

    /** A light that falls on the model, with its level there and the place nearest to it. */
    private record Falling(Light light, double level, Vec3 nearest) {}

    private Glare() {}

    /** Lights add up only where their ranges overlap, and one that reaches nothing counts for nothing. */
    static double of(Scene scene) {
        Box bounds = scene.bounds();
        if (bounds.isEmpty()) {
            return 0;
        }
        List<Light> lights = List.copyOf(scene.lights());
        List<Box> parts = boxes(scene, bounds, MOST_PAIRS / Math.max(1, lights.size()));
        List<Falling> all = new ArrayList<>();
        for (Light light : lights) {
            Cancellation.check();
            parts.stream()
                    .filter(part -> reaches(light, part, HALVINGS))
                    .map(part -> nearest(part, light.position()))
                    .reduce((a, b) -> a.distanceTo(light.position()) <= b.distanceTo(light.position()) ? a : b)
                    .ifPresent(place -> all.add(new Falling(light, level(light, bounds, place), place)));
        }
        all.sort((a, b) -> Double.compare(b.level(), a.level()));
        double brightest = 0;
        for (Falling at : all.subList(0, Math.min(all.size(), MOST_PLACES))) {
            Cancellation.check();
            double sum = 0;
            for (Falling other : all) {
                sum += inRange(other.light(), at.nearest()) ? other.level() : 0;
            }
            brightest = Math.max(brightest, sum);
        }
        return brightest;
    }

    private static List<Box> boxes(Scene scene, Box bounds, long most) {
        List<Box> boxes = new ArrayList<>();
        new SceneWalker().walk(scene, Mat4.IDENTITY, (id, part, transform) -> {
            if (boxes.size() <= most) {
                boxes.add(part.mesh().bounds().transformedBy(transform.toMat4()));
            }
        });
        return boxes.size() > most ? List.of(bounds) : boxes;
    }

    /** Measures at the model's centre. A light near the centre falls on the surfaces around it instead. */
    private static double level(Light light, Box bounds, Vec3 nearest) {
        Color color = light.color();
        double strength = light.intensity() * Math.max(color.red(), Math.max(color.green(), color.blue()));
        if (light.kind() == Light.Kind.DIRECTIONAL) {
            return strength;
        }
        double distance = Math.max(
                light.position().distanceTo(bounds.center()), bounds.size().length() / 4);
        double fade = 1 - Math.pow(light.position().distanceTo(nearest) / light.range(), 4);
        return fade * strength / (distance * distance);
    }

    private static boolean inRange(Light light, Vec3 place) {
        return light.kind() == Light.Kind.DIRECTIONAL || light.position().distanceTo(place) < light.range();
    }

    private static boolean reaches(Light light, Box box, int halvings) {
        if (!inRange(light, nearest(box, light.position()))) {
            return false;
        }
        Vec3 toCenter = box.center().minus(light.position());
        double radius = box.size().length() / 2;
        if (light.kind() != Light.Kind.SPOT || !(toCenter.length() > 0 && Double.isFinite(radius))) {
            return true;
        }
        double outside = toCenter.angleTo(light.direction()).inRadians()
                - light.outerAngle().inRadians();
        if (radius < toCenter.length() && outside > Math.asin(radius / toCenter.length())) {
            return false;
        }
        if (halvings == 0 || outside < 0) {
            return true;
        }
        Vec3 size = box.size();
        Vec3 axis = size.x() >= Math.max(size.y(), size.z()) ? Vec3.X : size.y() >= size.z() ? Vec3.Y : Vec3.Z;
        Vec3 half = axis.times(size.dot(axis) / 2);
        return reaches(light, Box.around(box.min(), box.max().minus(half)), halvings - 1)
                || reaches(light, Box.around(box.min().plus(half), box.max()), halvings - 1);
    }

    private static Vec3 nearest(Box box, Vec3 point) {
        return point.max(box.min()).min(box.max());
    }
}
