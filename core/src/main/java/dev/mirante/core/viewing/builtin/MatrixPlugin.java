package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The projection {@code matrix}, which can also hold any planar projection in a saved view. */
public final class MatrixPlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<List<Double>> ROWS = Parameter.numbers(
            "rows", "m11,m12,...,m44", "Clip from eye, row by row (default: a fitted perspective's)", 16);

    public MatrixPlugin() {
        super("matrix", "Any invertible matrix from eye space to the clip volume", List.of(ROWS));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        if (!arguments.has(ROWS)) {
            return fitting.fitDepth(Perspective.of(Angle.degrees(NormalLens.FOVY_IN_DEGREES), 1, 2), arguments);
        }
        double[] entries =
                arguments.get(ROWS).stream().mapToDouble(Double::doubleValue).toArray();
        return new MatrixProjection(Mat4.ofColumnMajor(entries).transposed());
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        if (!(projection instanceof MatrixProjection given)) {
            return Optional.empty();
        }
        double[] entries = given.matrix().transposed().toColumnMajor();
        return Optional.of(new SpecBuilder(this)
                .with(ROWS, Arrays.stream(entries).boxed().toList())
                .build());
    }
}
