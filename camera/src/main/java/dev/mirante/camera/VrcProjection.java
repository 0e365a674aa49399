package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Step;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.List;

/** The steps of Foley's normalizing transformations that follow eye space, under the book's names. */
record VrcProjection(Vrc.Type type, Vec3 prp, ViewWindow window, double front, double back)
        implements PlanarProjection {
    /** A PRP on the view plane that was given in the world arrives here with this much rounding, at most. */
    private static final double ON_PLANE = 1e-14;

    private static final Vec4 X = new Vec4(1, 0, 0, 0);
    private static final Vec4 Y = new Vec4(0, 1, 0, 0);
    private static final Vec4 W = new Vec4(0, 0, 0, 1);

    VrcProjection {
        if (Math.abs(prp.z()) <= ON_PLANE * prp.length()) {
            throw new IllegalArgumentException("prp " + prp + " must not lie on the view plane, n = 0");
        }
        Require.less("back", Require.finite("back", back), "front", Require.finite("front", front));
        if (type == Vrc.Type.PERSPECTIVE) {
            Require.less("front", front, "the n of prp", prp.z());
        }
    }

    Vec3 dop() {
        return new Vec3(window.center().x(), window.center().y(), 0).minus(prp);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return Step.product(steps(viewport));
    }

    @Override
    public List<Step> steps(Viewport viewport) {
        List<Step> steps = new ArrayList<>(stepsToCanonicalBox(viewport));
        steps.add(new Step("Z(-2z-w)", Mat4.ofRows(X, Y, new Vec4(0, 0, -2, -1), W)));
        return List.copyOf(steps);
    }

    List<Step> stepsToCanonicalBox(Viewport viewport) {
        Vec3 dop = dop();
        Vec3 slide = new Vec3(-dop.x() / dop.z(), -dop.y() / dop.z(), 0);
        Step shear = new Step("SH", Transforms.shear(Vec3.Z, slide));
        double width = window.width(viewport);
        if (type == Vrc.Type.PARALLEL) {
            Mat4 tPar = Transforms.translation(
                    -window.center().x(), -window.center().y(), -front);
            Mat4 sPar = Transforms.scale(2 / width, 2 / window.height(), 1 / (front - back));
            return List.of(shear, new Step("Tpar", tPar), new Step("Spar", sPar));
        }
        double d = -prp.z();
        double zMin = -(d + front) / (d + back);
        Mat4 sPer =
                Transforms.scale(2 * d / (width * (d + back)), 2 * d / (window.height() * (d + back)), -1 / (d + back));
        Mat4 pPer = Mat4.ofRows(X, Y, new Vec4(0, 0, 1 / (1 + zMin), -zMin / (1 + zMin)), new Vec4(0, 0, -1, 0));
        return List.of(shear, new Step("Sper", sPer), new Step("Pper", pPer));
    }
}
