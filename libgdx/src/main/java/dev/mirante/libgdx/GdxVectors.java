package dev.mirante.libgdx;

import com.badlogic.gdx.math.Vector3;
import dev.mirante.math.Vec3;

/** Converts vectors between libGDX and Mirante. Both have the same axes. */
public final class GdxVectors {
    private GdxVectors() {}

    /** Returns Mirante's vector with the present value of one of libGDX's. */
    public static Vec3 fromGdx(Vector3 vector) {
        return new Vec3(vector.x, vector.y, vector.z);
    }

    /** Returns a new vector of libGDX's. */
    public static Vector3 toGdx(Vec3 vector) {
        return new Vector3((float) vector.x(), (float) vector.y(), (float) vector.z());
    }
}
