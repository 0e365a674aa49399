package dev.mirante.explain;

import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * The pipeline as a motion, for an onlooker who stays beside the view volume. The camera's steps only change
 * coordinates, so in them the world stays and the axes move. The projection's steps deform the world, about the middle
 * of the volume and at a constant size, until the volume is a cube.
 *
 * <p>Progress counts steps: it is 0 in the world, 1.5 halfway through the second step, and {@link #length} in clip space.
 *
 * <pre>{@code
 * Morph morph = Morph.of(Pipeline.of(view), cornersOfVolume);
 * Vec3 shown = morph.deformation(progress).times(point.asPoint()).dividedByW();
 * }</pre>
 */
public final class Morph {
    /** Where a space is shown: the deformation that makes it, and its origin and axes after that. */
    private record Still(Mat4 deformation, Vec3 origin, Quaternion turn, double zSign) {}

    private final List<Still> stills = new ArrayList<>();

    private Morph(Pipeline pipeline, List<Vec3> corners) {
        stills.add(unmoved(Mat4.IDENTITY));
        for (PipelineStep step : pipeline.steps()) {
            Mat4 spaceFromWorld = pipeline.fromWorld(stills.size());
            if (step.part() == PipelineStep.Part.CAMERA) {
                stills.add(unmoved(spaceFromWorld));
            } else if (step.part() == PipelineStep.Part.PROJECTION) {
                stills.add(deformed(spaceFromWorld, pipeline.view().pose().orientation(), corners));
            }
        }
    }

    /**
     * Returns the motion of a pipeline.
     *
     * @param corners points of the world that outline as much of the view volume as is shown
     * @throws IllegalArgumentException if they are not at least two different points
     */
    public static Morph of(Pipeline pipeline, List<Vec3> corners) {
        if (!(spread(corners) > 0)) {
            throw new IllegalArgumentException("the corners " + corners + " must outline a volume");
        }
        return new Morph(pipeline, corners);
    }

    /** Returns the number of steps, which is all but the viewport's. */
    public int length() {
        return stills.size() - 1;
    }

    /** Returns the projective map from the world to where it is shown. It never mirrors, and keeps w positive in the volume. */
    public Mat4 deformation(double progress) {
        Mat4 from = before(progress).deformation();
        Mat4 to = after(progress).deformation();
        double t = fraction(progress);
        return Mat4.ofRows(
                from.row(0).lerp(to.row(0), t),
                from.row(1).lerp(to.row(1), t),
                from.row(2).lerp(to.row(2), t),
                from.row(3).lerp(to.row(3), t));
    }

    /**
     * Returns where the present space's axes are shown: the columns are x, y and z, of unit length, and the origin. In a
     * step that reverses z, that axis shrinks and grows again the other way.
     */
    public Mat4 axes(double progress) {
        Still from = before(progress);
        Still to = after(progress);
        double t = fraction(progress);
        return Mat4.affine(
                        from.turn().slerp(to.turn(), t).toMat3(), from.origin().lerp(to.origin(), t))
                .times(Transforms.scale(1, 1, from.zSign() + t * (to.zSign() - from.zSign())));
    }

    private static Still unmoved(Mat4 spaceFromWorld) {
        Mat3 axes = spaceFromWorld.linear().inverse();
        Vec3 x = axes.column(0).normalized();
        Vec3 z = x.cross(axes.column(1)).normalized();
        Vec3 origin = axes.times(spaceFromWorld.translation().negated());
        return new Still(
                Mat4.IDENTITY,
                origin,
                Quaternion.of(Mat3.ofColumns(x, z.cross(x), z)),
                Math.signum(axes.determinant()));
    }

    private static Still deformed(Mat4 spaceFromWorld, Quaternion turn, List<Vec3> corners) {
        Vec3 middle = middle(corners);
        List<Vec3> images = corners.stream()
                .map(corner -> spaceFromWorld.times(corner.asPoint()).dividedByW())
                .toList();
        double zSign = Math.signum(spaceFromWorld.determinant());
        double scale = spread(corners) / spread(images);
        Mat4 shownFromSpace = Mat4.affine(turn.toMat3(), middle)
                .times(Transforms.scale(scale, scale, zSign * scale))
                .times(Transforms.translation(middle(images).negated()));
        // With w = 1 in the middle of the volume at both ends of a step, a blend of the two moves evenly.
        Mat4 m = shownFromSpace.times(spaceFromWorld);
        double unit = 1 / m.times(middle.asPoint()).w();
        Mat4 deformation = Mat4.ofRows(
                m.row(0).times(unit),
                m.row(1).times(unit),
                m.row(2).times(unit),
                m.row(3).times(unit));
        return new Still(deformation, shownFromSpace.translation(), turn, zSign);
    }

    private Still before(double progress) {
        return stills.get((int) Math.floor(clamped(progress)));
    }

    private Still after(double progress) {
        return stills.get((int) Math.ceil(clamped(progress)));
    }

    private double fraction(double progress) {
        return clamped(progress) % 1;
    }

    private double clamped(double progress) {
        return Math.max(0, Math.min(length(), progress));
    }

    private static Vec3 middle(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    private static double spread(List<Vec3> points) {
        return points.stream().mapToDouble(middle(points)::distanceTo).average().orElse(0);
    }
}
