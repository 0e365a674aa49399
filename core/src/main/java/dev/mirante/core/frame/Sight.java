package dev.mirante.core.frame;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.function.Function;

/** A view's lines of sight as terms of a formula. In eye space, a pixel shows origin + depth · step. */
interface Sight {
    Triple origin(Scalar x, Scalar y);

    /** Returns zeros where a lens sees nothing. */
    Triple step(Scalar x, Scalar y);

    /** Returns the height of a pixel at some depth. */
    Scalar size(Scalar x, Scalar y, Scalar depth);

    /** Returns the sight of a planar view, with positions counted from its viewport's corner. */
    static Sight of(PlanarView view) {
        Mat4 eyeFromPixel = view.clipFromEye()
                .inverse()
                .times(Transforms.translation(-1, 1, 0))
                .times(Transforms.scale(
                        2.0 / view.viewport().width(), -2.0 / view.viewport().height(), 1));
        return new Planar(view, eyeFromPixel);
    }

    /** Each pixel's projector holds the homogeneous point that the matrix makes of (x, y, 0, 1). */
    record Planar(PlanarView view, Mat4 eyeFromPixel) implements Sight {
        @Override
        public Triple origin(Scalar x, Scalar y) {
            Triple point = view.isParallel()
                    ? affine(x, y, column -> column.xyz().times(1 / eyeFromPixel.get(3, 3)))
                    : Triple.of(view.viewer().xyz());
            return point.plus(step(x, y).times(point.z()));
        }

        @Override
        public Triple step(Scalar x, Scalar y) {
            Vec3 viewer = view.viewer().xyz();
            if (view.isParallel()) {
                return Triple.of(viewer.times(-1 / viewer.z()));
            }
            double scale = 1 / Math.abs(eyeFromPixel.get(2, 3) - viewer.z() * eyeFromPixel.get(3, 3));
            Triple along = affine(
                    x, y, column -> column.xyz().minus(viewer.times(column.w())).times(scale));
            return along.over(along.z().negated());
        }

        @Override
        public Scalar size(Scalar x, Scalar y, Scalar depth) {
            return view.isParallel()
                    ? Scalar.of(view.pixelSize())
                    : depth.plus(view.viewer().z()).times(view.pixelSize());
        }

        private Triple affine(Scalar x, Scalar y, Function<Vec4, Vec3> ofColumn) {
            return Triple.of(ofColumn.apply(eyeFromPixel.column(0)))
                    .times(x)
                    .plus(Triple.of(ofColumn.apply(eyeFromPixel.column(1))).times(y))
                    .plus(Triple.of(ofColumn.apply(eyeFromPixel.column(3))));
        }
    }

    /** An image has each pixel's step, and its size at depth 1. */
    record Curved(Image steps) implements Sight {
        @Override
        public Triple origin(Scalar x, Scalar y) {
            return Triple.ZERO;
        }

        @Override
        public Triple step(Scalar x, Scalar y) {
            return Triple.from(steps.nearest(x, y)::get);
        }

        @Override
        public Scalar size(Scalar x, Scalar y, Scalar depth) {
            return steps.nearest(x, y).get(3).times(depth);
        }
    }
}
