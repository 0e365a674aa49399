package dev.mirante.core.render;

/** Whether a rasterizer uses the Vector API. The picture is the same either way. */
public enum Simd {
    /** In a loop of frames, once the vector code is compiled, if the JVM has the module {@code jdk.incubator.vector}. */
    AUTO,
    /** From the first frame. It is an error if the JVM lacks the module. */
    ON,
    /** Never. */
    OFF
}
