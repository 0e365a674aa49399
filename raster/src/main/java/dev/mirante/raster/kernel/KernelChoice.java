package dev.mirante.raster.kernel;

import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Simd;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * Says which kernels draw the next frame. Vector code is hundreds of times slower until the JIT has compiled it, so by
 * default single pictures use the scalar kernels, and a loop of frames changes over after a {@link WarmUp}.
 */
public final class KernelChoice {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final int FRAMES_THAT_MAKE_A_LOOP = 3;
    private static final Kernels SCALAR = new ScalarKernels();

    private final Simd simd;
    private final Kernels fixed;
    private int frames;

    public KernelChoice(Simd simd) {
        this.simd = simd;
        fixed = simd != Simd.ON
                ? SCALAR
                : loadVectorKernels()
                        .orElseThrow(() -> new MiranteException("the Vector API is not available: start Java with"
                                + " --add-modules " + VECTOR_MODULE + ", or leave simd on auto"));
    }

    public Kernels forNextFrame() {
        if (simd != Simd.AUTO) {
            return fixed;
        }
        if (frames < FRAMES_THAT_MAKE_A_LOOP) {
            frames++;
        } else {
            WarmUp.start();
        }
        return WarmUp.fastest();
    }

    static Optional<Module> vectorModule() {
        return ModuleLayer.boot().findModule(VECTOR_MODULE);
    }

    static Optional<Kernels> loadVectorKernels() {
        Optional<Module> module = vectorModule();
        if (module.isEmpty()) {
            LoggerFactory.getLogger(KernelChoice.class).debug("Scalar kernels: no module {}", VECTOR_MODULE);
            return Optional.empty();
        }
        try {
            KernelChoice.class.getModule().addReads(module.get());
            return Optional.of(Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            LoggerFactory.getLogger(KernelChoice.class).debug("Scalar kernels: the vector ones do not load", e);
            return Optional.empty();
        }
    }
}
