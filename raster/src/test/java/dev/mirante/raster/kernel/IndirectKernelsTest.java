package dev.mirante.raster.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndirectKernelsTest {
    static Stream<Kernels> twins() {
        return Stream.of(new ScalarKernels(), KernelChoice.loadVectorKernels().orElseThrow())
                .map(IndirectKernels::new);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void reachTheirKernel(Kernels kernels) {
        Triples colors = new Triples(1 + Kernels.OVERRUN);
        colors.x[0] = 1;
        // By the sRGB formula, this is level 188.
        colors.z[0] = 0.5029f;
        int[] pixels = new int[1 + Kernels.OVERRUN];

        kernels.encode(colors, 1, pixels);

        assertThat(pixels[0]).isEqualTo(0xFFFF00BC);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void passAFailureOnAsItIs(Kernels kernels) {
        assertThatThrownBy(() -> kernels.encode(new Triples(0), 1, new int[0]))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
