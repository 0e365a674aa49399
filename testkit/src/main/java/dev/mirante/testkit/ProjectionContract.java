package dev.mirante.testkit;

import dev.mirante.camera.NamedView;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ViewRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every projection, planar or curved, must do, as JUnit tests. The plugin is found as the engine finds it, so its
 * declaration is tested too.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return ProjectionContract.tests("panini", "panini d=0.5 fov=120");
 * }
 * }</pre>
 */
public final class ProjectionContract {
    private ProjectionContract() {}

    /** Returns the tests for some specs. A bare name must also be fitted to any scene, in any shape of viewport. */
    public static Stream<DynamicTest> tests(String... specs) {
        Plugins plugins = Plugins.discover(List.of());
        return Arrays.stream(specs).map(Spec::parse).flatMap(spec -> tests(spec, plugins));
    }

    private static Stream<DynamicTest> tests(Spec spec, Plugins plugins) {
        ViewRequest request = ViewRequest.of(ViewLaws.VIEWPORT)
                .withNamedView(NamedView.TRIMETRIC)
                .withProjection(spec);
        Stream<DynamicTest> laws = new ViewLaws(request, plugins).tests(spec.toString());
        if (!spec.values().isEmpty()) {
            return laws;
        }
        FittingLaws fitting = new FittingLaws(request, plugins);
        return Stream.concat(
                laws,
                Stream.of(
                        DynamicTest.dynamicTest(spec + " shows all of any scene", fitting::showsAllOfAnyScene),
                        DynamicTest.dynamicTest(spec + " keeps the direction", fitting::keepsTheDirection),
                        DynamicTest.dynamicTest(spec + " touches the margin", fitting::touchesTheMargin)));
    }
}
