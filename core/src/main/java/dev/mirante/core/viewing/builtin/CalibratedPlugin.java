package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Vec2;
import dev.mirante.projection.DistortedLens;
import dev.mirante.projection.Distortion;
import dev.mirante.projection.Pinhole;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code calibrated}: the lens of the camera {@code opencv}, for use with any camera. */
public final class CalibratedPlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<Double> FX = positive("fx", "The focal length in pixels across (default: fy)");
    private static final Parameter<Double> FY =
            positive("fy", "The focal length in pixels down (default: fx, or a normal lens's)");
    private static final Parameter<Double> CX =
            Parameter.number("cx", "The principal point's column (default: the centre)");
    private static final Parameter<Double> CY =
            Parameter.number("cy", "The principal point's row (default: the centre)");
    private static final Parameter<List<Double>> DISTORTION = Parameter.numbers(
            "distortion",
            "k1,k2,p1,p2[,k3[,k4,k5,k6[,s1,s2,s3,s4[,tx,ty]]]]",
            "OpenCV's distortion coefficients (default: none)",
            4,
            5,
            8,
            12,
            14);
    private static final Parameter<List<Double>> FISHEYE =
            Parameter.numbers("fisheye", "k1,k2,k3,k4", "The distortion of OpenCV's fisheye model (default: none)", 4);

    static final List<Parameter<?>> PARAMETERS = List.of(FX, FY, CX, CY, DISTORTION, FISHEYE, NEAR, FAR);

    public CalibratedPlugin() {
        super("calibrated", "A lens as OpenCV calibrates it, with or without distortion", PARAMETERS);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return fitting.fitDepth(draft(arguments, fitting.viewport()), arguments);
    }

    /** Returns the lens, with its depth still to be fitted. */
    static Projection draft(Arguments arguments, Viewport viewport) {
        if (arguments.has(DISTORTION) && arguments.has(FISHEYE)) {
            throw new IllegalArgumentException("give either distortion or fisheye");
        }
        double fy = arguments.find(FY).or(() -> arguments.find(FX)).orElse(viewport.height() / NormalLens.HEIGHT);
        Vec2 principal = new Vec2(
                arguments.find(CX).orElse((viewport.width() - 1) / 2.0),
                arguments.find(CY).orElse((viewport.height() - 1) / 2.0));
        Pinhole pinhole = new Pinhole(new Vec2(arguments.find(FX).orElse(fy), fy), principal, 1, 2);
        return arguments
                .find(DISTORTION)
                .map(coefficients -> Distortion.radialTangential(unboxed(coefficients)))
                .or(() -> arguments.find(FISHEYE).map(coefficients -> Distortion.fisheye(unboxed(coefficients))))
                .<Projection>map(distortion -> new DistortedLens(pinhole, distortion))
                .orElse(pinhole);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        if (projection instanceof DistortedLens lens) {
            Distortion distortion = lens.distortion();
            return Optional.of(write(lens.pinhole())
                    .with(distortion.isFisheye() ? FISHEYE : DISTORTION, distortion.coefficients())
                    .build());
        }
        return projection instanceof Pinhole pinhole
                ? Optional.of(write(pinhole).build())
                : Optional.empty();
    }

    private SpecBuilder write(Pinhole pinhole) {
        return new SpecBuilder(this)
                .with(FX, pinhole.focal().x())
                .with(FY, pinhole.focal().y())
                .with(CX, pinhole.principal().x())
                .with(CY, pinhole.principal().y())
                .withDepthRange(pinhole.near(), pinhole.far());
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
