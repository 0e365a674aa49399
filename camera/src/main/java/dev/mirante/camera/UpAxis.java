package dev.mirante.camera;

import dev.mirante.math.Vec3;

/** The world axis that points to the sky. It orients named views and lights; coordinates never change. */
public enum UpAxis {
    /** As in glTF and most games. A model's front faces +Z. */
    Y,
    /** As in CAD, 3D printing and surveying. A model's front faces -Y. */
    Z;

    /** Returns the unit vector along this axis. */
    public Vec3 vector() {
        return this == Y ? Vec3.Y : Vec3.Z;
    }
}
