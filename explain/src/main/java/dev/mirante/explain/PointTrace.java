package dev.mirante.explain;

import dev.mirante.camera.PanTilt;
import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.clipping.RegionCode;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A point in each space of a view. A point at infinity, with w = 0, stands for a direction, and its image is the
 * vanishing point of lines along it. A curved lens has no clip space, and a point behind the eye has no image.
 */
public final class PointTrace {
    private final String name;
    private final Vec4 world;
    private final View view;
    private final List<PipelineStep> steps;

    PointTrace(String name, Vec4 point, View view, List<PipelineStep> steps) {
        Vec4 scaled = point.w() == 0 ? point : point.dividedByW().asPoint();
        if (!point.isFinite()
                || !scaled.isFinite()
                || (point.w() == 0 && point.xyz().length() == 0)) {
            throw new IllegalArgumentException("the point " + point + " must be finite, and not all zeros");
        }
        this.name = name;
        this.world = scaled;
        this.view = view;
        this.steps = steps;
    }

    /** Returns what tables and figures call the point. */
    public String name() {
        return name;
    }

    /** Returns the point in the world, with a w of 1 or 0. */
    public Vec4 world() {
        return world;
    }

    /** Returns whether the point is at infinity. */
    public boolean isDirection() {
        return world.w() == 0;
    }

    /** Returns the point after each step, undivided. The viewport's step is left out: {@link #pixel} is its result. */
    public List<Vec4> afterSteps() {
        List<Vec4> positions = new ArrayList<>();
        Vec4 position = world;
        for (PipelineStep step : steps) {
            if (step.part() != PipelineStep.Part.VIEWPORT) {
                position = step.matrix().times(position);
                positions.add(position);
            }
        }
        return List.copyOf(positions);
    }

    /** Returns the point, or the direction, in eye space. */
    public Vec3 eye() {
        return isDirection()
                ? view.pose().directionToEye(world.xyz())
                : view.pose().toEye(world.xyz());
    }

    /** Returns the clip coordinates, if the projection is planar. */
    public Optional<Vec4> clip() {
        return view.isPlanar()
                ? Optional.of(view.clipFromEye().times(isDirection() ? eye().asDirection() : eye().asPoint()))
                : Optional.empty();
    }

    /** Returns the clip coordinates divided by w, if the point has an image. */
    public Optional<Vec3> ndc() {
        return clip().filter(clip -> isDirection() ? pixel().isPresent() : clip.w() > 0)
                .map(Vec4::dividedByW);
    }

    /** Returns the window position, which may be outside the viewport, or for a direction its vanishing point. */
    public Optional<Vec2> pixel() {
        return isDirection()
                ? view.vanishingPoint(world.xyz())
                : view.project(world.xyz()).map(WindowPoint::pixel);
    }

    /** Returns how far right of and above the centre of a {@link PanTilt}'s sensor the upright image lies, in its unit. */
    public Optional<Vec2> onSensor() {
        Vec3 eye = eye();
        return view.camera() instanceof PanTilt gimbal && eye.z() < 0
                ? Optional.of(new Vec2(eye.x(), eye.y()).times(gimbal.focal() / -eye.z()))
                : Optional.empty();
    }

    /** Returns the window depth, 0 at near and 1 at far. A direction has none. */
    public Optional<Double> depth() {
        return isDirection() ? Optional.empty() : view.project(world.xyz()).map(WindowPoint::depth);
    }

    /** Returns the {@link RegionCode}, if the projection is planar. A direction has none. */
    public Optional<Integer> regionCode() {
        return clip().filter(clip -> !isDirection()).map(RegionCode::of);
    }

    /** Returns whether the point lies in the volume that is drawn. A direction never does. */
    public boolean isVisible() {
        return !isDirection() && view.sees(world.xyz());
    }

    @Override
    public String toString() {
        return name + " " + world;
    }
}
