package dev.mirante.raster.kernel;

import dev.mirante.core.render.Rasterizer;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;

/** Hands a tiled rasterizer the kernels that a warm-up would. The real one ends when the JIT pleases, or never. */
public final class ChangeOver {
    private ChangeOver() {}

    /** Sets the kernels for the next frames of a rasterizer that has SIMD off, and returns a count of their calls. */
    public static AtomicInteger to(boolean vector, Rasterizer tiled) throws ReflectiveOperationException {
        Kernels kernels =
                new IndirectKernels(vector ? KernelChoice.loadVectorKernels().orElseThrow() : new ScalarKernels());
        AtomicInteger calls = new AtomicInteger();
        Object counted = Proxy.newProxyInstance(
                Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (proxy, method, arguments) -> {
                    calls.incrementAndGet();
                    return method.invoke(kernels, arguments);
                });
        field(KernelChoice.class, "fixed")
                .set(field(tiled.getClass(), "kernelChoice").get(tiled), counted);
        return calls;
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
