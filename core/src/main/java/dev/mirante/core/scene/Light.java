package dev.mirante.core.scene;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.function.Consumer;

/**
 * A source of light. It starts white, of intensity 1, of no size and fixed in the world.
 *
 * <p>At intensity 1, a white matte surface that faces the light is drawn white. For point and spot lights that holds at
 * distance 1, and the light falls off with the square of the distance.
 */
public final class Light {
    /** Key, fill and rim lights that follow the camera, and show the form of any model. */
    public static final List<Light> STUDIO = List.of(
            ambient().withIntensity(0.12),
            directional(new Vec3(0.48, -0.66, -0.58)).withIntensity(0.95).followingCamera(),
            directional(new Vec3(-0.62, 0.18, -0.76)).withIntensity(0.20).followingCamera(),
            directional(new Vec3(-0.62, -0.45, 0.64)).withIntensity(0.25).followingCamera());

    /** Ambient light, and one directional light that shines where the camera looks. */
    public static final List<Light> HEADLIGHT = List.of(
            ambient().withIntensity(0.15),
            directional(Vec3.Z.negated()).withIntensity(0.85).followingCamera());

    /** The shapes that light comes in. */
    public enum Kind {
        /** From all directions alike. */
        AMBIENT,
        /** Along one direction, as from the sun. */
        DIRECTIONAL,
        /** From a position, in all directions. */
        POINT,
        /** From a position, within a cone. */
        SPOT
    }

    private static final class Values extends Copyable<Values> {
        Kind kind = Kind.AMBIENT;
        Color color = Color.WHITE;
        double intensity = 1;
        Vec3 position = Vec3.ZERO;
        Vec3 direction = Vec3.Z.negated();
        Angle innerAngle = Angle.ZERO;
        Angle outerAngle = Angle.degrees(45);
        double range = Double.POSITIVE_INFINITY;
        Angle apparentSize = Angle.ZERO;
        double diameter;
        boolean followsCamera;
    }

    private final Values values;

    private Light(Values values) {
        this.values = values;
    }

    private Light with(Consumer<Values> change) {
        return new Light(values.changed(change));
    }

    /** Returns light that comes from all directions alike. */
    public static Light ambient() {
        return new Light(new Values());
    }

    /** Returns light that travels along a direction. */
    public static Light directional(Vec3 direction) {
        return ambient().with(v -> {
            v.kind = Kind.DIRECTIONAL;
            v.direction = direction.normalized();
        });
    }

    /** Returns light that spreads from a position. */
    public static Light point(Vec3 position) {
        if (!position.isFinite()) {
            throw new IllegalArgumentException("position " + position + " must be finite");
        }
        return ambient().with(v -> {
            v.kind = Kind.POINT;
            v.position = position;
        });
    }

    /** Returns a cone of light that is full within the inner angle from its axis and gone at the outer one. */
    public static Light spot(Vec3 position, Vec3 direction, Angle inner, Angle outer) {
        if (inner.inDegrees() < 0 || inner.compareTo(outer) > 0 || outer.inDegrees() > 90) {
            throw new IllegalArgumentException(
                    "inner (" + inner + ") and outer (" + outer + ") must be in order, from 0° to 90°");
        }
        return point(position).with(v -> {
            v.kind = Kind.SPOT;
            v.direction = direction.normalized();
            v.innerAngle = inner;
            v.outerAngle = outer;
        });
    }

    /** Returns this light in another colour. */
    public Light withColor(Color color) {
        return with(v -> v.color = color);
    }

    /** Returns this light at another intensity, 0 or more. */
    public Light withIntensity(double intensity) {
        return with(v -> v.intensity = Checks.notNegative("intensity", intensity));
    }

    /** Returns this point or spot light faded out smoothly, so that none is left at a distance. */
    public Light withRange(double range) {
        if (!(range > 0)) {
            throw new IllegalArgumentException("range (" + range + ") must be positive");
        }
        return with(v -> v.range = range);
    }

    /** Returns this directional light filling an angle of up to 120°, which softens its shadows. The sun fills 0.53°. */
    public Light withApparentSize(Angle across) {
        Checks.within("apparent size", across.inDegrees(), 0, 120);
        return with(v -> v.apparentSize = across);
    }

    /** Returns this point or spot light as a ball of some diameter in the world's units, which softens its shadows. */
    public Light withDiameter(double diameter) {
        return with(v -> v.diameter = Checks.notNegative("diameter", diameter));
    }

    /** Returns this light with its position and direction taken in eye space, so that it moves with the camera. */
    public Light followingCamera() {
        return with(v -> v.followsCamera = true);
    }

    /** Returns this light fixed in the world, at its position and direction under an affine transform. */
    public Light transformedBy(Mat4 transform) {
        return with(v -> {
            v.position = transform.transformPoint(v.position);
            v.direction = transform.transformDirection(v.direction).normalized();
            v.followsCamera = false;
        });
    }

    /** Returns the shape of this light. */
    public Kind kind() {
        return values.kind;
    }

    /** Returns the colour, which the intensity multiplies. */
    public Color color() {
        return values.color;
    }

    /** Returns the intensity. */
    public double intensity() {
        return values.intensity;
    }

    /** Returns where a point or spot light is. */
    public Vec3 position() {
        return values.position;
    }

    /** Returns the unit direction in which a directional or spot light shines. */
    public Vec3 direction() {
        return values.direction;
    }

    /** Returns the angle from a spot light's axis at which it begins to fade. */
    public Angle innerAngle() {
        return values.innerAngle;
    }

    /** Returns the angle from a spot light's axis at which it is gone. */
    public Angle outerAngle() {
        return values.outerAngle;
    }

    /** Returns the distance at which a point or spot light is gone, which is infinite unless set. */
    public double range() {
        return values.range;
    }

    /** Returns the angle that a directional light fills. */
    public Angle apparentSize() {
        return values.apparentSize;
    }

    /** Returns the diameter of a point or spot light. */
    public double diameter() {
        return values.diameter;
    }

    /** Returns whether the position and direction are in eye space rather than in the world. */
    public boolean followsCamera() {
        return values.followsCamera;
    }
}
