package dev.mirante.core.surface;

import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.Behind;
import dev.mirante.core.render.RenderOptions;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** What is seen through glass: the picture without it, and beyond that the background or the surroundings. */
record Through(Terms terms) {
    Triple look(Triple exit, Triple toViewer, Scalar spread) {
        // A lobe of roughness r spreads by about r².
        Triple surroundings = terms.surroundings.glossy(toViewer.times(-1), spread.sqrt());
        Triple far = surroundings.mix(terms.background(), Scalar.uniform(this::backgroundShare));
        if (!terms.key.seesBehind()) {
            return far;
        }
        Supplier<Behind> behind = this::behind;
        Scalar w = clip(3, exit).max(1e-20);
        Scalar x = clip(0, exit)
                .over(w)
                .plus(1)
                .times(Scalar.uniform(() -> behind.get().width() / 2.0));
        Scalar y = clip(1, exit)
                .over(w)
                .oneMinus()
                .times(Scalar.uniform(() -> behind.get().height() / 2.0));

        Scalar depth = Behind.depthAt(behind, x, y);
        Scalar pixel = Scalar.uniform(() -> behind().view().pixelSize());
        Scalar blur = spread.times(depth.plus(exit.z()).positive())
                .over(terms.key.parallel() ? pixel : pixel.times(depth.plus(1e-20)));
        Rgba seen = Behind.blurred(behind, x, y, blur);
        return seen.rgb().plus(far.times(seen.alpha().oneMinus()));
    }

    private double backgroundShare() {
        RenderOptions options = job().options();
        return options.hasEnvironmentBackground() ? 0 : options.background().alpha();
    }

    private Scalar clip(int row, Triple point) {
        IntFunction<Scalar> entry =
                column -> Scalar.uniform(() -> behind().view().clipFromEye().get(row, column));
        return point.dot(Triple.from(entry)).plus(entry.apply(3));
    }

    private Behind behind() {
        return Objects.requireNonNull(job().values.behind);
    }

    private SurfaceJob job() {
        return terms.subject.job();
    }
}
