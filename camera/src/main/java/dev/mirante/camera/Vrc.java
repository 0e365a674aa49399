package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Step;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The view reference coordinates of Foley, van Dam, Feiner and Hughes, as in PHIGS. The frame (u, v, n) has its origin
 * at VRP, and the view plane is n = 0. Eye space is that frame, moved to PRP in a perspective.
 *
 * <pre>{@code
 * Vrc camera = Vrc.builder(Vrc.Type.PERSPECTIVE)
 *         .frame(new Vec3(-2, 0, -2), new Vec3(1, 0, 1), Vec3.Y)
 *         .prpInWorld(new Vec3(2, 0, 2))
 *         .window(ViewWindow.of(-2, 2, -4, 2))
 *         .planes(0, -10)
 *         .build();
 * }</pre>
 */
public final class Vrc implements Camera {
    /** What PRP stands for. */
    public enum Type {
        /** The projectors are parallel to the line from PRP to the window's centre. */
        PARALLEL,
        /** The projectors meet in PRP. */
        PERSPECTIVE
    }

    private final Pose frame;
    private final VrcProjection projection;

    private Vrc(Pose frame, VrcProjection projection) {
        this.frame = frame;
        this.projection = projection;
    }

    /** Returns a builder with Foley's defaults: the world's own frame, the unit square, and PRP at (0.5, 0.5, 1). */
    public static Builder builder(Type type) {
        return new Builder(type);
    }

    /** Returns the view reference frame: VRP, and the axes u, v and n. */
    public Pose frame() {
        return frame;
    }

    /** Returns the projection reference point, in the frame. */
    public Vec3 prp() {
        return projection.prp();
    }

    /** Returns the direction of projection, CW - PRP, in the frame. */
    public Vec3 dop() {
        return projection.dop();
    }

    /** Returns Npar or Nper, which end in Foley's canonical box: x and y in -1..1, z from 0 in front to -1 behind. */
    public Mat4 canonicalFromWorld(Viewport viewport) {
        return Step.product(projection.stepsToCanonicalBox(viewport)).times(Step.product(steps()));
    }

    @Override
    public Pose pose() {
        return projection.type() == Type.PARALLEL ? frame : frame.withPosition(frame.toWorld(prp()));
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.of(projection);
    }

    @Override
    public Optional<Vec3> pivot() {
        return Optional.of(frame.toWorld(prp().plus(dop())));
    }

    @Override
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step("T(-VRP)", Transforms.translation(frame.position().negated())));
        steps.add(new Step("R", Mat4.affine(frame.rotation(), Vec3.ZERO)));
        if (projection.type() == Type.PERSPECTIVE) {
            steps.add(new Step("T(-PRP)", Transforms.translation(prp().negated())));
        }
        return List.copyOf(steps);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vrc vrc && frame.equals(vrc.frame) && projection.equals(vrc.projection);
    }

    @Override
    public int hashCode() {
        return 31 * frame.hashCode() + projection.hashCode();
    }

    @Override
    public String toString() {
        return "Vrc[" + frame + ", " + projection + "]";
    }

    /** Collects the parameters of a {@link Vrc}, in any order. */
    public static final class Builder {
        private final Type type;
        private Pose frame = Pose.IDENTITY;
        private Vec3 prp = new Vec3(0.5, 0.5, 1);
        private boolean prpIsInWorld;
        private ViewWindow window = ViewWindow.of(0, 1, 0, 1);
        private double front = 0;
        private double back = -1;

        private Builder(Type type) {
            this.type = type;
        }

        /** Sets the view reference point, the view plane's normal, and the view up vector, all in the world. */
        public Builder frame(Vec3 vrp, Vec3 vpn, Vec3 vup) {
            Require.direction("vpn", vpn);
            Require.direction("vup", vup);
            frame = Pose.of(Require.finite("vrp", vrp), vpn, vup);
            return this;
        }

        /** Sets the projection reference point, in the frame. */
        public Builder prp(Vec3 inFrame) {
            prp = Require.finite("prp", inFrame);
            prpIsInWorld = false;
            return this;
        }

        /** Sets the projection reference point, in the world. */
        public Builder prpInWorld(Vec3 inWorld) {
            prp = Require.finite("prp", inWorld);
            prpIsInWorld = true;
            return this;
        }

        /** Sets the window on the view plane. */
        public Builder window(ViewWindow newWindow) {
            window = newWindow;
            return this;
        }

        /** Sets F and B, the n coordinates of the front and back planes. They are 0 and -1 unless set. */
        public Builder planes(double newFront, double newBack) {
            front = newFront;
            back = newBack;
            return this;
        }

        /**
         * Returns the camera.
         *
         * @throws IllegalArgumentException if PRP is on the view plane, or the planes are out of order
         */
        public Vrc build() {
            return new Vrc(frame, new VrcProjection(type, prpIsInWorld ? frame.toEye(prp) : prp, window, front, back));
        }
    }
}
