package dev.mirante.core.scene;

import dev.mirante.camera.Pose;
import dev.mirante.camera.UpAxis;
import dev.mirante.core.graph.Image;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.sky.Radiance;
import dev.mirante.core.sky.Skies;
import dev.mirante.core.sky.Sun;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Light from all round and far away, as an equirectangular picture. With Y up, the direction (x, y, z) lies at u = 0.5 +
 * atan2(z, x) / 2π and, from the top, v = acos(y) / π. A uniform picture of 1 makes a white matte surface white.
 *
 * <pre>{@code
 * RenderOptions outdoors = RenderOptions.DEFAULT.withEnvironment(Environment.sky()).withShadows(true);
 * }</pre>
 *
 * <p>An environment is immutable. Its picture is prepared when it is first drawn with, once for all engines and for all
 * the turns and strengths that are made from it.
 */
public final class Environment {
    /** Under this, a sun's shadows are drawn as those of a light of no size, which are much cheaper. */
    private static final Angle LEAST_SUN = Angle.degrees(1.5);

    private final Image picture;
    private final @Nullable Light key;
    private final Angle turn;
    private final double strength;

    private Environment(Image picture, @Nullable Light key, Angle turn, double strength) {
        this.picture = picture;
        this.key = key;
        this.turn = turn;
        this.strength = strength;
    }

    /** Returns the environment of a copy of some linear red, green and blue values, given row by row from the top. */
    public static Environment of(int width, int height, float[] rgb) {
        for (float value : rgb) {
            Checks.notNegative("an environment's light", value);
        }
        return new Environment(Image.wrap(width, height, 3, rgb.clone()), null, Angle.ZERO, 1);
    }

    /** Returns the environment of an sRGB picture. Its alpha is ignored. */
    public static Environment of(Texture picture) {
        float[] levels = new float[256];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = (float) Color.decodeSrgb(level / 255.0);
        }
        Image image = Image.of(picture.width(), picture.height(), 3);
        float[] rgb = image.values();
        IntBuffer pixels = picture.pixels();
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = levels[(pixels.get(i / 3) >> (16 - 8 * (i % 3))) & 0xFF];
        }
        return new Environment(image, null, Angle.ZERO, 1);
    }

    /** Returns a photographer's studio: a grey room with soft boxes, and a wide key light that casts soft shadows. */
    public static Environment studio() {
        Light key = Light.directional(Skies.TO_KEY.negated()).withIntensity(0.5).withApparentSize(Angle.degrees(28));
        return new Environment(Skies.studio(), key, Angle.ZERO, 1);
    }

    /** Returns a clear day, with the sun 43° high over +X and +Z. */
    public static Environment sky() {
        return new Environment(Skies.daylight(), null, Angle.ZERO, 1);
    }

    /** Returns this environment turned about the axis that is up, counter-clockwise as seen from above. */
    public Environment withTurn(Angle turn) {
        return new Environment(picture, key, turn, strength);
    }

    /** Returns this environment with its light multiplied by another factor, 0 or more. */
    public Environment withStrength(double strength) {
        return new Environment(picture, key, turn, Checks.notNegative("environment strength", strength));
    }

    /** Returns the turn. */
    public Angle turn() {
        return turn;
    }

    /** Returns the strength. */
    public double strength() {
        return strength;
    }

    /** Returns the picture, in linear red, green and blue. It must not be written to. */
    public Image picture() {
        return picture;
    }

    /** Returns the picture's own axes in the world, for a world with some axis up. */
    public Pose axes(UpAxis up) {
        Vec3 y = up.vector();
        Vec3 x = Vec3.X.times(turn.cos()).plus(y.cross(Vec3.X).times(turn.sin()));
        return new Pose(Vec3.ZERO, x, y, x.cross(y));
    }

    /**
     * Returns the sun as a light in the world, if there is one: a source of up to 12° that gives a tenth or more of all
     * the light. It is taken out of the picture for shading, and shines as any directional light does.
     */
    public Optional<Light> sun(UpAxis up) {
        return Optional.ofNullable(key)
                .or(() -> Radiance.of(picture).sun().map(Environment::lightOf))
                .map(sun -> sun.withIntensity(strength * sun.intensity()).transformedBy(axes(up).worldFromEye()));
    }

    private static Light lightOf(Sun sun) {
        Angle size = Angle.radians(2 * sun.radius());
        return Light.directional(sun.toSun().negated())
                .withColor(Color.linear(
                        sun.color().x(), sun.color().y(), sun.color().z()))
                .withApparentSize(size.compareTo(LEAST_SUN) < 0 ? Angle.ZERO : size);
    }
}
