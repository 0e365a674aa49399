package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Framing;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a {@link CameraPlugin} needs to fill in the parameters that were left out. Cameras are measured through the
 * projection that they will be used with: the request's, or else their own, or else the named view's.
 */
public final class CameraFitting {
    /** Keeps the scene off a near plane that was given, as a share of its radius. */
    private static final double CLEARANCE = 0.02;

    /** A camera in another place, with the projection that it brings. */
    private record Moved(Pose pose, Optional<Vec3> pivot, Optional<Projection> projection) implements Camera {}

    private final ViewRequest request;
    private final Subject subject;
    private final Framing framing;
    private final Orbit suggested;
    private final Function<Camera, Projection> projectionFor;

    CameraFitting(ViewRequest request, Subject subject, Orbit suggested, Function<Camera, Projection> projectionFor) {
        this.request = request;
        this.subject = subject;
        this.framing = subject.framing();
        this.suggested = suggested;
        this.projectionFor = projectionFor;
    }

    /** Returns the scene's bounds, which always have some extent: see {@link Framing#of}. */
    public Box bounds() {
        return framing.bounds();
    }

    /** Returns the request that is being resolved. */
    public ViewRequest request() {
        return request;
    }

    /** Returns the viewport. */
    public Viewport viewport() {
        return request.viewport();
    }

    /** Returns the world's up axis. */
    public UpAxis up() {
        return request.up();
    }

    /** Returns a camera outside the scene that looks at its centre, from the direction of the named view. */
    public Orbit suggested() {
        return suggested;
    }

    /** Returns a camera that is turned as a given one is, and placed so that the scene just fits in its picture. */
    public Camera frame(Camera camera) {
        Camera framed = subject.frame(view(camera));
        double retreat = retreatIntoDepthRange(new Moved(framed.pose(), framed.pivot(), camera.projection()));
        if (retreat == 0) {
            return framed;
        }
        if (framed instanceof Orbit orbit && orbit.distance() + retreat > 0) {
            return orbit.withDistance(orbit.distance() + retreat);
        }
        Pose pose = movedBack(framed.pose(), retreat);
        return framed.pivot()
                .filter(target -> pose.toEye(target).z() < 0)
                .<Camera>map(target -> new LookAt(pose.position(), target, pose.up()))
                .orElse(pose);
    }

    /**
     * Returns how far from its target a camera must be for the scene to just fit, if it moves only along its own axis.
     * The target is its {@linkplain Camera#pivot pivot}, or else the scene's centre. The result is above 0.
     */
    public double distanceToFit(Camera camera) {
        Pose pose = camera.pose();
        Vec3 target = camera.pivot().orElse(bounds().center());
        double dolly = subject.dollyToFit(view(camera));
        double retreat =
                retreatIntoDepthRange(new Moved(movedBack(pose, dolly), Optional.empty(), camera.projection()));
        return Math.max(dolly + retreat - pose.toEye(target).z(), CLEARANCE * framing.radius());
    }

    /** Returns the fitting for a projection that a camera brings. */
    public ProjectionFitting at(Camera camera) {
        return new ProjectionFitting(subject, camera, viewport());
    }

    /** A near or far that was given stays, so the eye must move if the scene is to lie between them. */
    private double retreatIntoDepthRange(Camera camera) {
        View view = view(camera);
        DepthRange range = DepthRange.of(view);
        DoubleSummaryStatistics distances =
                subject.outlineIn(view).stream().mapToDouble(view::distanceTo).summaryStatistics();
        double clearance = CLEARANCE * framing.radius();
        if (distances.getMin() < range.near()) {
            return range.near() - distances.getMin() + clearance;
        }
        if (view.isParallel() && distances.getMax() > range.far()) {
            double wanted = range.far() - distances.getMax() - clearance;
            // A near that is fitted moves with the eye, and one that was given does not.
            Camera there = new Moved(movedBack(camera.pose(), wanted), Optional.empty(), camera.projection());
            return Math.max(wanted, DepthRange.of(view(there)).near() - distances.getMin());
        }
        return 0;
    }

    private View view(Camera camera) {
        return View.of(camera, projectionFor.apply(camera), viewport());
    }

    private static Pose movedBack(Pose pose, double distance) {
        return pose.withPosition(pose.position().plus(pose.back().times(distance)));
    }
}
