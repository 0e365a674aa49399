package dev.mirante.core.viewing.builtin;

import static dev.mirante.core.viewing.ProjectionPlugin.FAR;
import static dev.mirante.core.viewing.ProjectionPlugin.NEAR;

import dev.mirante.camera.Camera;
import dev.mirante.camera.PanTilt;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;

/** The camera {@code pantilt}. */
public final class PanTiltPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Vec3> POSITION =
            Parameter.vector("position", "Where the gimbal is (default: fitted)");
    private static final Parameter<Angle> PAN =
            Parameter.angle("pan", "The angle from the world's X to the gimbal's x (default: towards the scene)");
    private static final Parameter<Angle> TILT = Parameter.angle(
            "tilt", "The angle from Z to the optical axis, 90 being level (default: towards the scene)");
    private static final Parameter<Vec3> OFFSET = Parameter.vector("offset", "The sensor's centre in the gimbal's axes")
            .withDefault("0,0,0");
    private static final Parameter<Double> FOCAL =
            positive("focal", "How far the lens is from the sensor").withDefault("0.035");
    private static final Parameter<List<Double>> SENSOR = Parameter.numbers(
            "sensor", "width,height", "The sensor's size (default: 0.024 high, in the viewport's shape)", 2);

    private static final double SENSOR_HEIGHT = 0.024;

    public PanTiltPlugin() {
        super(
                "pantilt",
                "A robot's camera on a gimbal, in a world with Z up",
                List.of(POSITION, PAN, TILT, OFFSET, FOCAL, SENSOR, NEAR, FAR));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Vec2 sensor = arguments
                .find(SENSOR)
                .map(size -> new Vec2(size.get(0), size.get(1)))
                .orElse(new Vec2(SENSOR_HEIGHT * fitting.viewport().aspect(), SENSOR_HEIGHT));
        PanTilt mounted = PanTilt.at(
                        arguments.find(POSITION).orElse(fitting.bounds().center()))
                .withOffset(arguments.get(OFFSET))
                .withLens(arguments.get(FOCAL), sensor);
        PanTilt aimed =
                arguments.has(POSITION) ? towards(fitting.bounds().center(), mounted) : asSuggested(mounted, fitting);
        PanTilt camera = aimed.withAngles(
                arguments.find(PAN).orElse(aimed.pan()), arguments.find(TILT).orElse(aimed.tilt()));
        if (!arguments.has(POSITION)) {
            Vec3 shift =
                    fitting.frame(camera).pose().position().minus(camera.pose().position());
            camera = camera.withPosition(camera.position().plus(shift));
        }
        DepthRange range = fitting.at(camera).depthRange(camera.projection().orElseThrow(), arguments);
        return camera.withDepthRange(range.near(), range.far());
    }

    private static PanTilt towards(Vec3 point, PanTilt camera) {
        try {
            return camera.aimedAt(point);
        } catch (IllegalArgumentException tooNear) {
            // The gimbal stands in the middle of the scene, where one way to look is as good as another.
            return camera;
        }
    }

    /** At pan 0 the camera looks along -Y, which with Z up is the view from the back. */
    private static PanTilt asSuggested(PanTilt camera, CameraFitting fitting) {
        return camera.withAngles(
                fitting.suggested().azimuth().plus(Angle.degrees(180)),
                fitting.suggested().elevation().plus(Angle.degrees(90)));
    }
}
