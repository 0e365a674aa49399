package dev.mirante.formats.gltf;

import static dev.mirante.formats.gltf.Document.clamp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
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
    private final List<Light> lights = new ArrayList<>();

    Lights(Document document) {
        this.document = document;
    }

    void place(JsonNode index, Mat4 worldFromNode) {
        JsonNode source = Extension.LIGHTS.of(document.gltf()).path("lights").path(index.asInt(-1));
        Vec3 axis = worldFromNode.column(2).xyz();
        Light light = shape(source, worldFromNode.translation(), (axis.length() > 0 ? axis : Vec3.Z).negated());
        if (light == null) {
            document.file().warn("light " + index.asText() + " is missing, or of an unknown type");
            return;
        }
        // A white matte surface under E lux has a luminance of E / π, and a luminance of 1 is drawn white.
        double intensity = clamp(source.path("intensity").numberValue(), 1, 0, Float.MAX_VALUE) / Math.PI;
        double range = source.path("range").asDouble();
        if (intensity > 0) {
            lights.add(light.withColor(MaterialReader.color(source.path("color")))
                    .withIntensity(intensity)
                    .withRange(range > 0 ? range : Double.POSITIVE_INFINITY));
        }
    }

    private static @Nullable Light shape(JsonNode source, Vec3 position, Vec3 direction) {
        JsonNode cone = source.path("spot");
        double outer = clamp(cone.path("outerConeAngle").numberValue(), Math.PI / 4, 0, Math.PI / 2);
        double inner = clamp(cone.path("innerConeAngle").numberValue(), 0, 0, outer);
        return switch (source.path("type").asText()) {
            case "directional" -> Light.directional(direction);
            case "point" -> Light.point(position);
            case "spot" -> Light.spot(position, direction, Angle.radians(inner), Angle.radians(outer));
            default -> null;
        };
    }

    boolean isEmpty() {
        return lights.isEmpty();
    }

    /** Returns the lights, all dimmed alike if they would burn out a model within some bounds. */
    List<Light> exposedFor(Box bounds) {
        double level = bounds.isEmpty()
                ? 0
                : lights.stream().mapToDouble(light -> reaching(light, bounds)).sum();
        double exposure = level > GLARE && Double.isFinite(level) ? EXPOSED / level : 1;
        return lights.stream()
                .map(light -> light.withIntensity(exposure * light.intensity()))
                .toList();
    }

    /** Measures at the model's centre. A light near the centre falls on the surfaces around it instead. */
    private static double reaching(Light light, Box bounds) {
        if (light.kind() == Light.Kind.DIRECTIONAL) {
            return light.intensity();
        }
        double distance = Math.max(
                light.position().distanceTo(bounds.center()), bounds.size().length() / 4);
        return light.intensity() / (distance * distance);
    }
}
