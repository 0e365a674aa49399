import org.jspecify.annotations.NullMarked;

/** Vectors, matrices, quaternions, planes, rays and boxes: immutable, in double precision. */
@NullMarked
module dev.mirante.math {
    requires static org.jspecify;

    exports dev.mirante.math;
}
