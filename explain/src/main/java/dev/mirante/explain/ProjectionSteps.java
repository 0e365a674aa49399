package dev.mirante.explain;

import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Step;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The factors of a projection matrix. What a projection leaves in one piece is taken apart by reading the matrix, so
 * that a plugin's is explained as well as ours. The last factor is whatever remains, and so the product is always right.
 */
final class ProjectionSteps {
    /** The names under which projections hand over a whole matrix. */
    private static final Set<String> WHOLE = Set.of("P", "Portho");

    private final List<Step> steps = new ArrayList<>();
    private Mat4 rest;

    private ProjectionSteps(Mat4 matrix) {
        rest = matrix;
    }

    static List<Step> of(PlanarProjection projection, Viewport viewport) {
        List<Step> steps = new ArrayList<>(projection.steps(viewport));
        int last = steps.size() - 1;
        if (last >= 0
                && WHOLE.contains(steps.get(last).name())
                && facesAlongZ(steps.get(last).matrix())) {
            steps.addAll(new ProjectionSteps(steps.remove(last).matrix()).factors());
        }
        return steps;
    }

    /** Returns whether the window is upright and square to the z axis, as it is in all but hand-made matrices. */
    private static boolean facesAlongZ(Mat4 matrix) {
        Mat4 m = Numbers.tidy(matrix);
        boolean upright = m.get(0, 0) > 0 && m.get(1, 1) > 0 && m.get(0, 1) == 0 && m.get(1, 0) == 0;
        boolean square = m.get(3, 0) == 0 && m.get(3, 1) == 0;
        return upright && square && (m.get(3, 2) < 0 || (m.get(3, 2) == 0 && m.get(3, 3) > 0));
    }

    private List<Step> factors() {
        if (rest.get(3, 2) == 0) {
            shear();
            Vec3 center = solve(new Vec4(0, 0, 0, 1));
            take("Tbox", Transforms.translation(center.negated()));
            steps.add(new Step("Sbox", rest));
        } else {
            Vec3 apex = solve(new Vec4(0, 0, 1, 0));
            if (!Numbers.tidy(apex, Math.abs(rest.get(2, 3))).equals(Vec3.ZERO)) {
                take("T(-COP)", Transforms.translation(apex.negated()));
            }
            shear();
            double wPerDepth = -rest.get(3, 2);
            take("Sfov", Transforms.scale(rest.get(0, 0) / wPerDepth, rest.get(1, 1) / wPerDepth, 1));
            steps.add(new Step("Pcube", rest));
        }
        return steps;
    }

    private void shear() {
        Mat4 m = Numbers.tidy(rest);
        if (m.get(0, 2) != 0 || m.get(1, 2) != 0) {
            take("SH", Transforms.shear(Vec3.Z, new Vec3(m.get(0, 2) / m.get(0, 0), m.get(1, 2) / m.get(1, 1), 0)));
        }
    }

    /** Returns the point that the rest of the matrix takes to a multiple of a vector. */
    private Vec3 solve(Vec4 image) {
        return rest.inverse().times(image).dividedByW();
    }

    private void take(String name, Mat4 factor) {
        steps.add(new Step(name, factor));
        rest = rest.times(factor.inverse());
    }
}
