package dev.mirante.capture.files;

import dev.mirante.camera.View;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.projection.DistortedLens;
import dev.mirante.projection.Distortion;
import dev.mirante.projection.Pinhole;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A lens as COLMAP and nerfstudio state it, with pixel centres at 0.5, where OpenCV's are at 0.
 *
 * @param size the picture's size
 * @param focal fx and fy, in pixels
 * @param center cx and cy, from the picture's top left corner
 * @param fisheye whether the coefficients are those of OpenCV's fisheye model
 * @param coefficients the distortion, in OpenCV's order, with no zeros at the end
 */
public record Lens(Viewport size, Vec2 focal, Vec2 center, boolean fisheye, List<Double> coefficients) {
    private static final Vec2 HALF_PIXEL = new Vec2(0.5, 0.5);

    /** An entry of a matrix below this share of the focal length is rounding. */
    private static final double ROUNDING = 1e-12;

    public Lens {
        int count = coefficients.size();
        while (count > 0 && coefficients.get(count - 1) == 0) {
            count--;
        }
        coefficients = List.copyOf(coefficients.subList(0, count));
    }

    /** Returns a view's lens, if it is one of OpenCV's. */
    public static Optional<Lens> of(View view) {
        Viewport size = view.viewport();
        if (view.projection() instanceof DistortedLens lens) {
            Distortion distortion = lens.distortion();
            Pinhole pinhole = lens.pinhole();
            return Optional.of(new Lens(
                    size,
                    pinhole.focal(),
                    pinhole.principal().plus(HALF_PIXEL),
                    distortion.isFisheye(),
                    distortion.coefficients()));
        }
        if (view.projection() instanceof Pinhole pinhole) {
            return Optional.of(
                    new Lens(size, pinhole.focal(), pinhole.principal().plus(HALF_PIXEL), false, List.of()));
        }
        return view.isPlanar() && !view.isParallel() ? ofMatrix(view.clipFromEye(), size) : Optional.empty();
    }

    /** Returns a coefficient, which is 0 beyond those that are kept. */
    public double coefficient(int index) {
        return index < coefficients.size() ? coefficients.get(index) : 0;
    }

    /** Returns the projection, with a depth range that is still to be set. */
    public Projection projection() {
        Pinhole pinhole = new Pinhole(focal, center.minus(HALF_PIXEL), 1, 2);
        int count = coefficients.size();
        if (!fisheye && count == 0) {
            return pinhole;
        }
        double[] padded = new double[count <= 4 ? 4 : count <= 8 ? 8 : 14];
        Arrays.setAll(padded, this::coefficient);
        return new DistortedLens(pinhole, fisheye ? Distortion.fisheye(padded) : Distortion.radialTangential(padded));
    }

    /** Returns what a message calls the distortion. */
    public String describe() {
        int count = coefficients.size();
        return count > 12 ? "a tilted sensor" : count > 8 ? "a thin prism" : "the rational model's k4, k5 and k6";
    }

    /** A pinhole's matrix has no skew, mirror or tilt, and has its centre of projection in the eye. */
    private static Optional<Lens> ofMatrix(Mat4 m, Viewport size) {
        double w = -m.get(3, 2);
        double stray = Math.abs(m.get(0, 1)) + Math.abs(m.get(1, 0)) + Math.abs(m.get(3, 0)) + Math.abs(m.get(3, 1));
        double offset = Math.abs(m.get(0, 3)) + Math.abs(m.get(1, 3)) + Math.abs(m.get(3, 3));
        if (!(w > 0
                && m.get(0, 0) > 0
                && m.get(1, 1) > 0
                && stray <= ROUNDING * m.get(0, 0)
                && offset <= ROUNDING * (w + Math.abs(m.get(2, 3))))) {
            return Optional.empty();
        }
        Vec2 focal = new Vec2(m.get(0, 0) / w * size.width() / 2, m.get(1, 1) / w * size.height() / 2);
        Vec2 center = size.toWindow(new Vec2(-m.get(0, 2) / w, -m.get(1, 2) / w));
        return Optional.of(new Lens(size, rounded(focal), rounded(center), false, List.of()));
    }

    /** A matrix is made anew for each near and far. Without its last digits, one lens stays one camera in the files. */
    private static Vec2 rounded(Vec2 v) {
        MathContext digits = new MathContext(12);
        return new Vec2(new BigDecimal(v.x(), digits).doubleValue(), new BigDecimal(v.y(), digits).doubleValue());
    }
}
