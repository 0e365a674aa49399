package dev.mirante.testkit;

import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ViewRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every camera must do, as JUnit tests. The plugin is found as the engine finds it, so its declaration is tested
 * too.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return CameraContract.tests("dollyzoom", "dollyzoom fovy=90");
 * }
 * }</pre>
 */
public final class CameraContract {
    private CameraContract() {}

    /**
     * Returns the tests for some specs. A bare name must also frame any scene, through its own projection and through
     * others.
     */
    public static Stream<DynamicTest> tests(String... specs) {
        Plugins plugins = Plugins.discover(List.of());
        return Arrays.stream(specs).map(Spec::parse).flatMap(spec -> tests(spec, plugins));
    }

    private static Stream<DynamicTest> tests(Spec spec, Plugins plugins) {
        ViewRequest request = ViewRequest.of(ViewLaws.VIEWPORT).withCamera(spec);
        Stream<DynamicTest> laws = new ViewLaws(request, plugins).tests(spec.toString());
        if (!spec.values().isEmpty()) {
            return laws;
        }
        FittingLaws fitting = new FittingLaws(request, plugins);
        return Stream.concat(
                laws,
                Stream.of(
                        DynamicTest.dynamicTest(spec + " shows all of any scene", fitting::showsAllOfAnyScene),
                        DynamicTest.dynamicTest(spec + " takes another projection", () -> {
                            for (String other : List.of("ortho", "cabinet", "fisheye")) {
                                new FittingLaws(request.withProjection(Spec.parse(other)), plugins)
                                        .showsAllOfAnyScene();
                            }
                        })));
    }
}
