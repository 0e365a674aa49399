package dev.mirante.testkit;

import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every backend that draws pixels must do, as JUnit tests. What is expected comes from geometry and from the
 * formulas of shading, not from another backend; {@link PictureComparison} holds two against each other.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return BackendContract.tests(EngineOptions.DEFAULT.withBackend("vulkan"));
 * }
 * }</pre>
 */
public final class BackendContract {
    private BackendContract() {}

    /** Returns the tests of the engine that some options assemble. Closing the stream, as JUnit does, closes it. */
    public static Stream<DynamicTest> tests(EngineOptions options) {
        Mirante engine = Mirante.create(options);
        Easel easel = new Easel(engine);
        return Stream.of(
                        new SurfaceLaws(easel).tests(),
                        new ShadingLaws(easel).tests(),
                        new LineLaws(easel).tests(),
                        new CompositeLaws(easel).tests())
                .flatMap(tests -> tests)
                .onClose(engine::close);
    }
}
