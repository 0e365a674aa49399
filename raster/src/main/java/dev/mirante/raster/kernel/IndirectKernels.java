package dev.mirante.raster.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls other kernels through method handles, which the JIT does not inline. Callers that had inlined the scalar kernels
 * would lose their compiled code on meeting the vector ones, and take several frames' time for that frame.
 */
final class IndirectKernels implements Kernels, TextureKernels {
    private final MethodHandle fill;
    private final MethodHandle interpolate;
    private final MethodHandle encode;
    private final MethodHandle findDetail;
    private final MethodHandle findTaps;
    private final MethodHandle addTaps;
    private final MethodHandle finish;

    IndirectKernels(Kernels kernels) {
        fill = bind(kernels, "fill", Spans.class, Visible.class);
        interpolate = bind(kernels, "interpolate", Runs.class, float[][].class, int.class);
        encode = bind(kernels, "encode", Triples.class, int.class, int[].class);
        TextureKernels textures = kernels.textures();
        findDetail = bind(textures, "findDetail", Lookups.class);
        findTaps = bind(textures, "findTaps", Lookups.class, Taps.class);
        addTaps = bind(textures, "addTaps", int[].class, Taps.class, Sums.class);
        finish = bind(textures, "finish", Sums.class, Triples.class);
    }

    private static MethodHandle bind(Object target, String name, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().bind(target, name, MethodType.methodType(void.class, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no kernel " + name, e);
        }
    }

    /** Kernels throw nothing that is checked. */
    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }

    @Override
    public void fill(Spans spans, Visible tile) {
        try {
            fill.invokeExact(spans, tile);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void interpolate(Runs runs, float[][] channels, int first) {
        try {
            interpolate.invokeExact(runs, channels, first);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void encode(Triples colors, int count, int[] pixels) {
        try {
            encode.invokeExact(colors, count, pixels);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public TextureKernels textures() {
        return this;
    }

    @Override
    public void findDetail(Lookups lookups) {
        try {
            findDetail.invokeExact(lookups);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void findTaps(Lookups lookups, Taps taps) {
        try {
            findTaps.invokeExact(lookups, taps);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void addTaps(int[] texels, Taps taps, Sums sums) {
        try {
            addTaps.invokeExact(texels, taps, sums);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void finish(Sums sums, Triples values) {
        try {
            finish.invokeExact(sums, values);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }
}
