package dev.mirante.explain;

import dev.mirante.camera.PanTilt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.Vrc;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out the quantities that the textbooks name for a view. */
final class Quantities {
    /** An axis drawn shorter than this is seen end on, and has no direction in the picture. */
    private static final double END_ON = 1e-12;

    private final View view;
    private final List<Quantity> all = new ArrayList<>();

    private Quantities(View view) {
        this.view = view;
    }

    static List<Quantity> of(View view) {
        return new Quantities(view).gather();
    }

    private List<Quantity> gather() {
        Pose pose = view.pose();
        all.add(Quantity.of("u", "the camera's x axis, in the world", pose.right()));
        all.add(Quantity.of("v", "its y axis", pose.up()));
        all.add(Quantity.of("n", "its z axis, towards the viewer", pose.back()));
        if (view.camera() instanceof PanTilt gimbal) {
            addJoints(gimbal);
        }
        if (view.projection() instanceof PlanarProjection planar) {
            ViewVolume volume = planar.volume(view.viewport());
            all.add(Quantity.of(
                    "near, far", "the distances of the clipping planes, along -n", volume.near(), volume.far()));
            if (view.camera() instanceof Vrc vrc && vrc.projection().equals(Optional.of(planar))) {
                addFoleys(vrc, volume);
            }
            if (volume.isParallel()) {
                addForeshortening(volume.centerOfProjection().xyz());
            }
        }
        return List.copyOf(all);
    }

    private void addFoleys(Vrc vrc, ViewVolume volume) {
        Vec3 dop = vrc.dop();
        all.add(Quantity.of(
                "VRP", "the view reference point, in the world", vrc.frame().position()));
        all.add(Quantity.of("PRP", "the projection reference point, in (u, v, n)", vrc.prp()));
        all.add(Quantity.of(
                "CW", "the centre of the window, in (u, v, n)", vrc.prp().plus(dop)));
        all.add(Quantity.of("DOP", "the direction of projection, CW - PRP", dop));
        all.add(Quantity.of("shx", "the shear of x, -DOPx / DOPz", -dop.x() / dop.z()));
        all.add(Quantity.of("shy", "the shear of y, -DOPy / DOPz", -dop.y() / dop.z()));
        Mat4 normalizing = vrc.canonicalFromWorld(view.viewport());
        if (volume.isParallel()) {
            all.add(Quantity.of("Npar", "Spar Tpar SH R T(-VRP): from the world to the canonical box", normalizing));
            return;
        }
        // The shear that takes CW to the z axis leaves VRP off it by as much as CW was off VRP.
        Vec3 sheared = vrc.prp().plus(dop).negated().plus(Vec3.Z.times(dop.z()));
        all.add(Quantity.of("VRP'", "VRP after T(-PRP) and SH", sheared));
        all.add(Quantity.of(
                "zmin", "the front plane after Sper, -(VRP'z + F) / (VRP'z + B)", -volume.near() / volume.far()));
        all.add(Quantity.of(
                "Nper", "Pper Sper SH T(-PRP) R T(-VRP): from the world to the canonical box", normalizing));
    }

    /** The chain as robotics writes it, from the base outwards. The steps undo it, link by link. */
    private void addJoints(PanTilt gimbal) {
        Mat4 base = Transforms.translation(gimbal.position());
        Mat4 panned = base.times(Transforms.rotation(Vec3.Z, gimbal.pan()));
        Mat4 tilted = panned.times(Transforms.rotation(Vec3.X, gimbal.tilt()));
        Mat4 sensor = tilted.times(Transforms.translation(gimbal.offset()));
        all.add(Quantity.of("focal", "from the sensor to the lens", gimbal.focal()));
        all.add(Quantity.of("pan joint", "T(position) Rz(pan): from the panned frame to the world", panned));
        all.add(Quantity.of("tilt joint", "times Rx(tilt): from the gimbal's axes to the world", tilted));
        all.add(Quantity.of("sensor mount", "times T(offset): from the sensor's frame to the world", sensor));
    }

    private void addForeshortening(Vec3 projector) {
        List<Vec2> images = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(view.pose()::directionToEye)
                .map(axis -> axis.minus(projector.times(axis.z() / projector.z())))
                .map(flat -> new Vec2(flat.x(), flat.y()))
                .toList();
        all.add(Quantity.of(
                "foreshortening",
                "the length on the view plane of a unit along X, Y and Z",
                images.stream().mapToDouble(Vec2::length).toArray()));
        all.add(Quantity.of(
                "axis angles",
                "their directions there, in degrees from u towards v; 0 if seen end on",
                images.stream()
                        .mapToDouble(image -> image.length() < END_ON
                                ? 0
                                : Angle.atan2(image.y(), image.x()).inDegrees())
                        .toArray()));
    }
}
