package dev.mirante.formats.gltf;

import static dev.mirante.formats.gltf.Document.clamp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the lights of KHR_lights_punctual. */
final class Lights {
    /** Lights that would draw white this many times too bright were meant for a viewer that sets its exposure. */
    private static final double GLARE = 4;

    /** What such lights are dimmed to: a little over 1, since few surfaces are white and face them. */
    private static final double EXPOSED = 1.25;

    private final Document document;
    private final List<Carried> lights = new ArrayList<>();

    private record Carried(Node node, Light light) {}

    Lights(Document document) {
        this.document = document;
    }

    void place(JsonNode index, Node node) {
        JsonNode source = Extension.LIGHTS.of(document.gltf()).path("lights").path(index.asInt(-1));
        Light light = shape(source);
        if (light == null) {
            document.file().warn("light " + index.asText() + " is missing, or of an unknown type");
            return;
        }
        // A white matte surface under E lux has a luminance of E / π, and a luminance of 1 is drawn white.
        double intensity = clamp(source.path("intensity").numberValue(), 1, 0, Float.MAX_VALUE) / Math.PI;
        double range = source.path("range").asDouble();
        if (intensity > 0) {
            lights.add(new Carried(
                    node,
                    light.withColor(MaterialReader.color(source.path("color")))
                            .withIntensity(intensity)
                            .withRange(range > 0 ? range : Double.POSITIVE_INFINITY)));
        }
    }

    private static @Nullable Light shape(JsonNode source) {
        Vec3 direction = Vec3.Z.negated();
        JsonNode cone = source.path("spot");
        double outer = clamp(cone.path("outerConeAngle").numberValue(), Math.PI / 4, 0, Math.PI / 2);
        double inner = clamp(cone.path("innerConeAngle").numberValue(), 0, 0, outer);
        return switch (source.path("type").asText()) {
            case "directional" -> Light.directional(direction);
            case "point" -> Light.point(Vec3.ZERO);
            case "spot" -> Light.spot(Vec3.ZERO, direction, Angle.radians(inner), Angle.radians(outer));
            default -> null;
        };
    }

    /** Gives the lights to their nodes, all dimmed alike if they would burn out the scene's model. */
    void giveTo(Scene scene) {
        if (lights.isEmpty()) {
            return;
        }
        lights.forEach(carried -> carried.node().add(carried.light()));
        double level = Glare.of(scene);
        if (level > GLARE && Double.isFinite(level)) {
            lights.forEach(carried -> carried.node().remove(carried.light()));
            for (Carried carried : lights) {
                Light light = carried.light();
                carried.node().add(light.withIntensity(EXPOSED / level * light.intensity()));
            }
        }
    }
}
