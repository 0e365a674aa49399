package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.clipping.Containment;
import dev.mirante.clipping.CullingVolume;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Step;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** What holds for every view, whichever camera and projection it is made of. */
final class ViewLaws {
    static final Viewport VIEWPORT = Viewport.of(640, 400);

    private static final Box BOUNDS = new Box(new Vec3(-1, 0, -3), new Vec3(2, 1.5, 1));
    private static final int SAMPLES = 200;

    /** In pixels, and in the world's units for a scene a few units across. */
    private static final double TOLERANCE = 1e-6;

    private final ViewRequest request;
    private final Plugins plugins;

    ViewLaws(ViewRequest request, Plugins plugins) {
        this.request = request;
        this.plugins = plugins;
    }

    Stream<DynamicTest> tests(String subject) {
        Map<String, Executable> laws = new LinkedHashMap<>();
        laws.put("project and unproject are inverses", this::projectAndUnprojectAreInverses);
        laws.put("the ray through a point's pixel meets it", this::theRayThroughAPointsPixelMeetsIt);
        laws.put("culling keeps all that draws", this::cullingKeepsAllThatDraws);
        laws.put("a point behind the eye is not mirrored", this::aPointBehindTheEyeIsNotMirrored);
        laws.put("an offset viewport only moves the picture", this::anOffsetViewportOnlyMovesThePicture);
        laws.put("the halves of a split viewport make the whole", this::theHalvesOfASplitViewportMakeTheWhole);
        laws.put("another depth range moves no pixel", this::anotherDepthRangeMovesNoPixel);
        laws.put("the steps multiply to the matrices", this::theStepsMultiplyToTheMatrices);
        laws.put("saved as text, it comes back", this::savedAsTextItComesBack);
        return laws.entrySet().stream()
                .map(law -> DynamicTest.dynamicTest(subject + ": " + law.getKey(), law.getValue()));
    }

    private void projectAndUnprojectAreInverses() {
        View view = view();
        for (WindowPoint sample : samples(view)) {
            WindowPoint image = view.project(pointAt(sample, view)).orElseThrow();
            assertThat(image.pixel().distanceTo(sample.pixel()))
                    .as("%s", sample)
                    .isLessThan(TOLERANCE);
            assertThat(image.depth()).as("%s", sample).isCloseTo(sample.depth(), within(1e-9));
        }
    }

    private void theRayThroughAPointsPixelMeetsIt() {
        View view = view();
        for (Vec3 point : seenPoints(view)) {
            Ray ray = view.rayThrough(pixel(point, view));
            assertThat(ray.distanceTo(point)).as("%s from %s", point, ray).isLessThan(TOLERANCE);
            assertThat(point.minus(ray.origin()).dot(ray.direction())).isPositive();
        }
    }

    private void cullingKeepsAllThatDraws() {
        View view = view();
        for (Vec3 point : seenPoints(view)) {
            assertThat(view.sees(point)).as("sees %s", point).isTrue();
            if (view.isPlanar()) {
                CullingVolume volume = CullingVolume.of(view.clipFromWorld());
                assertThat(volume.classify(Box.around(point))).isNotEqualTo(Containment.OUTSIDE);
                assertThat(volume.classify(point, 0)).isNotEqualTo(Containment.OUTSIDE);
            }
        }
    }

    private void aPointBehindTheEyeIsNotMirrored() {
        View view = view();
        for (WindowPoint sample : samples(view)) {
            Ray ray = view.rayThrough(sample.pixel());
            Vec3 behind = ray.at(-1000);
            // A lens may see behind itself, but not on the pixel that looks the opposite way.
            boolean mirrored = !view.isParallel()
                    && view.project(behind)
                            .filter(image -> image.pixel().distanceTo(sample.pixel()) < 1)
                            .isPresent();
            assertThat(mirrored).as("%s is mirrored", behind).isFalse();
            assertThat(view.isPlanar() && view.sees(behind))
                    .as("%s is seen", behind)
                    .isFalse();
        }
    }

    private void anOffsetViewportOnlyMovesThePicture() {
        View view = view();
        View offset = view.withViewport(new Viewport(31, 17, VIEWPORT.width(), VIEWPORT.height()));
        for (Vec3 point : seenPoints(view)) {
            Vec2 expected = pixel(point, view).plus(offset.viewport().origin());
            assertThat(pixel(point, offset).distanceTo(expected)).isLessThan(TOLERANCE);
            assertThat(offset.rayThrough(expected).distanceTo(point)).isLessThan(TOLERANCE);
        }
    }

    private void theHalvesOfASplitViewportMakeTheWhole() {
        View view = view();
        int half = VIEWPORT.width() / 2;
        for (int x : new int[] {0, half}) {
            Viewport side = new Viewport(x, 0, half, VIEWPORT.height());
            assertSamePixels(View.of(view.camera(), view.projection().tile(side, VIEWPORT), side), view);
        }
    }

    private void anotherDepthRangeMovesNoPixel() {
        View view = view();
        double distance = view.distanceTo(seenPoints(view).get(0));
        View shallow = view.withProjection(view.projection().withDepthRange(distance, distance + 1));
        assertSamePixels(shallow, view);
        assertThat(shallow.project(seenPoints(view).get(0)).orElseThrow().depth())
                .isCloseTo(0, within(TOLERANCE));
    }

    private void theStepsMultiplyToTheMatrices() {
        View view = view();
        Mat4 expected = view.isPlanar() ? view.clipFromWorld() : view.eyeFromWorld();
        assertThat(Step.product(view.steps()).toColumnMajor()).containsExactly(expected.toColumnMajor(), within(1e-9));
    }

    private void savedAsTextItComesBack() {
        View view = view();
        ViewRequest saved = ViewRequest.reproducing(view, plugins);
        View restored = ViewRequest.of(VIEWPORT)
                .withCamera(Spec.parse(saved.camera().orElseThrow().toString()))
                .withProjection(Spec.parse(saved.projection().orElseThrow().toString()))
                .resolve(new Scene(), plugins);
        assertSamePixels(restored, view);
        for (Vec3 point : seenPoints(view)) {
            assertThat(restored.project(point).orElseThrow().depth())
                    .isCloseTo(view.project(point).orElseThrow().depth(), within(1e-9));
        }
    }

    private View view() {
        return request.resolve(FittingLaws.sceneOf(BOUNDS), plugins);
    }

    private static void assertSamePixels(View actual, View expected) {
        for (Vec3 point : seenPoints(expected)) {
            assertThat(pixel(point, actual).distanceTo(pixel(point, expected)))
                    .as("%s", point)
                    .isLessThan(TOLERANCE);
        }
    }

    /** Returns positions and depths all over the picture, which for a round one is less than the viewport. */
    private static List<WindowPoint> samples(View view) {
        Random random = new Random(1);
        List<WindowPoint> samples = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            Vec2 pixel = new Vec2(random.nextDouble(VIEWPORT.width()), random.nextDouble(VIEWPORT.height()));
            if (view.findRayThrough(pixel).isPresent()) {
                samples.add(new WindowPoint(pixel, random.nextDouble(0.01, 0.99)));
            }
        }
        assertThat(samples).as("positions in the viewport that have a ray").hasSizeGreaterThan(SAMPLES / 10);
        return samples;
    }

    private static List<Vec3> seenPoints(View view) {
        return samples(view).stream().map(sample -> pointAt(sample, view)).toList();
    }

    private static Vec3 pointAt(WindowPoint sample, View view) {
        return view.unproject(sample.pixel(), sample.depth());
    }

    private static Vec2 pixel(Vec3 point, View view) {
        Optional<WindowPoint> image = view.project(point);
        assertThat(image).as("the image of %s", point).isPresent();
        return image.orElseThrow().pixel();
    }
}
