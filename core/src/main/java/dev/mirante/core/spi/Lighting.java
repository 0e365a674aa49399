package dev.mirante.core.spi;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A frame's lights in eye space. Colours are linear red, green and blue, with the intensity multiplied in.
 *
 * @param ambient the sum of the ambient lights
 * @param sky the mean brightness of the plain sky that physically based materials reflect where there is no environment
 * @param up the direction of that sky
 * @param lamps the other lights
 */
public record Lighting(Vec3 ambient, Vec3 sky, Vec3 up, List<Lamp> lamps) {

    /**
     * A directional, point or spot light. Where it is local, at distance d and along the unit direction l from it, its
     * colour is scaled by {@code clamp(1 - (d / range)⁴) / d²} and by {@code clamp(coneScale * (l · direction) +
     * coneOffset)²}, as in glTF's punctual lights. Its size is its radius, or if it is directional, half the angle that it
     * fills in radians.
     */
    public record Lamp(
            Vec3 color,
            boolean local,
            Vec3 position,
            Vec3 direction,
            double range,
            double coneScale,
            double coneOffset,
            double size) {
        /** Returns the scale of a local lamp's colour, at a squared distance and a cosine from its axis. */
        public double strength(double distanceSquared, double cosine) {
            double reach = distanceSquared / (range * range);
            double cone = Math.max(0, Math.min(1, coneScale * cosine + coneOffset));
            return Math.max(0, 1 - reach * reach) * cone * cone / distanceSquared;
        }
    }

    /** Returns the lights beside any environment's: the options', or else the scene's, or else the default ones. */
    public static List<Light> given(Scene scene, RenderOptions options) {
        List<Light> own = options.lights().orElseGet(scene::lights);
        return own.isEmpty()
                        && options.lights().isEmpty()
                        && options.environment().isEmpty()
                ? Light.STUDIO
                : own;
    }

    /** Returns all lights that a frame is drawn with, an environment's sun included. */
    public static List<Light> chosen(Scene scene, RenderOptions options) {
        List<Light> lights = new ArrayList<>(given(scene, options));
        options.environment()
                .flatMap(environment -> environment.sun(options.up()))
                .ifPresent(lights::add);
        return lights;
    }

    /** Returns the lighting in an eye's space. The lamps are in the order of the {@link #chosen} lights. */
    public static Lighting of(Scene scene, Mat4 eyeFromWorld, RenderOptions options) {
        Vec3 ambient = Vec3.ZERO;
        Vec3 directional = Vec3.ZERO;
        List<Lamp> lamps = new ArrayList<>();
        for (Light light : chosen(scene, options)) {
            Vec3 color = new Vec3(
                            light.color().red(),
                            light.color().green(),
                            light.color().blue())
                    .times(light.intensity());
            if (light.kind() == Light.Kind.AMBIENT) {
                ambient = ambient.plus(color);
            } else {
                lamps.add(lamp(light.followsCamera() ? light : light.transformedBy(eyeFromWorld), color));
                directional = light.kind() == Light.Kind.DIRECTIONAL ? directional.plus(color) : directional;
            }
        }
        // Spread over the whole sphere, a directional light is a quarter as bright as the surface that faces it.
        Vec3 sky = ambient.plus(directional.times(0.25));
        return new Lighting(
                ambient, sky, eyeFromWorld.transformDirection(options.up().vector()), lamps);
    }

    private static Lamp lamp(Light light, Vec3 color) {
        boolean spot = light.kind() == Light.Kind.SPOT;
        double scale = spot
                ? 1
                        / Math.max(
                                1e-3,
                                light.innerAngle().cos() - light.outerAngle().cos())
                : 0;
        double offset = spot ? -light.outerAngle().cos() * scale : 1;
        boolean local = light.kind() != Light.Kind.DIRECTIONAL;
        return new Lamp(
                color,
                local,
                light.position(),
                light.direction(),
                light.range(),
                scale,
                offset,
                local ? light.diameter() / 2 : light.apparentSize().inRadians() / 2);
    }
}
