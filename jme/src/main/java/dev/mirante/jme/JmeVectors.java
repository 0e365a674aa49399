package dev.mirante.jme;

import com.jme3.math.Vector3f;
import dev.mirante.math.Vec3;

/** Converts vectors between jMonkeyEngine and Mirante. Both have the same axes. */
public final class JmeVectors {
    private JmeVectors() {}

    /** Returns Mirante's vector with the present value of one of jMonkeyEngine's. */
    public static Vec3 fromJme(Vector3f vector) {
        return new Vec3(vector.x, vector.y, vector.z);
    }

    /** Returns a new vector of jMonkeyEngine's. */
    public static Vector3f toJme(Vec3 vector) {
        return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
    }

    static com.jme3.math.Ray toJme(dev.mirante.math.Ray ray) {
        return new com.jme3.math.Ray(toJme(ray.origin()), toJme(ray.direction()));
    }
}
