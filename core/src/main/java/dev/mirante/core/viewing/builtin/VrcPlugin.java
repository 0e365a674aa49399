package dev.mirante.core.viewing.builtin;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.camera.Vrc;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.core.viewing.Fit;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewWindow;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The camera {@code vrc}. */
public final class VrcPlugin extends Declared implements CameraPlugin {
    private enum Space {
        VRC,
        WORLD
    }

    private static final Parameter<Vec3> VRP =
            Parameter.vector("vrp", "The view reference point (default: the scene's centre)");
    private static final Parameter<Vec3> VPN =
            Parameter.vector("vpn", "The view plane's normal (default: the named view's)");
    private static final Parameter<Vec3> VUP = Parameter.vector("vup", "The view up vector (default: the up axis)");
    private static final Parameter<Vec3> PRP =
            Parameter.vector("prp", "The projection reference point (default: in front of the window's centre)");
    private static final Parameter<List<Double>> WINDOW = Parameter.numbers(
                    "window", "umin,umax,vmin,vmax", "The window on the view plane (default: fitted)", 4)
            .where(w -> w.get(0) < w.get(1) && w.get(2) < w.get(3), "in order: umin < umax and vmin < vmax");
    private static final Parameter<Double> FRONT =
            Parameter.number("front", "The n of the front plane (default: fitted)");
    private static final Parameter<Double> BACK = Parameter.number("back", "The n of the back plane (default: fitted)");
    private static final Parameter<Vrc.Type> TYPE = Parameter.choice(
                    "type", Vrc.Type.class, "Whether the projectors meet in prp")
            .withDefault("perspective");
    private static final Parameter<Space> PRP_SPACE = Parameter.choice(
                    "prp-space", Space.class, "The coordinates that prp is written in")
            .withDefault("vrc");

    /** Where a given back plane lies before the scene, the front plane is this share of the way from PRP to it. */
    private static final double FRONT_SHARE = 1e-3;

    /** Below this sine, {@link Pose#of} takes two directions for parallel. */
    private static final double PARALLEL = 1e-12;

    public VrcPlugin() {
        super(
                "vrc",
                "Foley's view reference coordinates, parallel or perspective",
                List.of(VRP, VPN, VUP, PRP, WINDOW, FRONT, BACK, TYPE, PRP_SPACE));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Optional<ViewWindow> given =
                arguments.find(WINDOW).map(w -> ViewWindow.of(w.get(0), w.get(1), w.get(2), w.get(3)));
        ViewWindow window = given.orElse(ViewWindow.ofHeight(fitting.suggested().distance() * NormalLens.HEIGHT));
        Vec3 vpn = arguments.find(VPN).orElse(fitting.suggested().pose().back());
        Vec3 vup = arguments
                .find(VUP)
                .orElse(
                        arguments.has(VPN)
                                ? fitting.up().vector()
                                : fitting.suggested().pose().up());
        if (arguments.has(VUP)) {
            warnIfParallel(vpn, vup);
        }
        Vrc.Builder builder = Vrc.builder(arguments.get(TYPE)).window(window);

        Pose atCenter = Vrc.builder(Vrc.Type.PARALLEL)
                .frame(fitting.bounds().center(), vpn, vup)
                .build()
                .frame();
        Vec3 cw = new Vec3(window.center().x(), window.center().y(), 0);
        Pose frame = atCenter.withPosition(arguments.find(VRP).orElse(atCenter.toWorld(cw.negated())));
        Vec3 prp = arguments
                .find(PRP)
                .map(point -> arguments.get(PRP_SPACE) == Space.WORLD ? frame.toEye(point) : point)
                .orElseGet(() -> cw.plus(Vec3.Z.times(clearOfScene(frame, window, arguments, fitting))));
        builder.frame(frame.position(), vpn, vup).prp(prp);

        double reach = Math.abs(prp.z());
        Vrc draft = builder.planes(prp.z() - reach, prp.z() - 2 * reach).build();
        if (fitting.request().projection().isPresent() || fitting.request().fit() == Fit.TIGHT) {
            draft = placed(builder, vpn, vup, arguments, fitting);
        }
        if (given.isEmpty()) {
            builder.window(window.zoomed(zoomToFit(draft, fitting)));
        }
        return withPlanes(builder, arguments, fitting);
    }

    private static void warnIfParallel(Vec3 vpn, Vec3 vup) {
        if (vpn.length() > 0
                && vup.length() > 0
                && vpn.normalized().cross(vup.normalized()).length() <= PARALLEL) {
            LoggerFactory.getLogger(VrcPlugin.class)
                    .warn(
                            "vrc: vup {} is parallel to vpn {}, and so gives no roll: {} is used",
                            vup,
                            vpn,
                            Pose.of(Vec3.ZERO, vpn, vup).up());
        }
    }

    /** Moves what is free to move, where zooming the camera's own window would not do the fitting. */
    private static Vrc placed(Vrc.Builder builder, Vec3 vpn, Vec3 vup, Arguments arguments, CameraFitting fitting) {
        Vrc draft = builder.build();
        if (!arguments.has(VRP) && !(arguments.has(PRP) && arguments.get(PRP_SPACE) == Space.WORLD)) {
            Vec3 shift =
                    fitting.frame(draft).pose().position().minus(draft.pose().position());
            return builder.frame(draft.frame().position().plus(shift), vpn, vup).build();
        }
        if (!arguments.has(PRP)
                && arguments.get(TYPE) == Vrc.Type.PERSPECTIVE
                && fitting.request().projection().isPresent()) {
            double n = fitting.distanceToFit(draft);
            return builder.prp(new Vec3(draft.prp().x(), draft.prp().y(), n))
                    .planes(0, -n)
                    .build();
        }
        return draft;
    }

    /** Returns an n for PRP that gives the normal field of view, unless that is inside the scene or the planes. */
    private static double clearOfScene(Pose frame, ViewWindow window, Arguments arguments, CameraFitting fitting) {
        double beforeScene =
                frame.toEye(fitting.bounds().center()).z() + fitting.suggested().distance();
        double plane = arguments.find(FRONT).or(() -> arguments.find(BACK)).orElse(0.0);
        return Math.max(Math.max(window.height() / NormalLens.HEIGHT, beforeScene), 2 * plane);
    }

    private static double zoomToFit(Vrc camera, CameraFitting fitting) {
        PlanarProjection projection = (PlanarProjection) camera.projection().orElseThrow();
        PlanarProjection zoomed = fitting.at(camera).fitZoom(projection);
        return zoomed.clipFromEye(fitting.viewport()).get(1, 1)
                / projection.clipFromEye(fitting.viewport()).get(1, 1);
    }

    private static Vrc withPlanes(Vrc.Builder builder, Arguments arguments, CameraFitting fitting) {
        Vrc draft = builder.build();
        boolean perspective = arguments.get(TYPE) == Vrc.Type.PERSPECTIVE;
        double eye = perspective ? draft.prp().z() : 0;
        DepthRange range = fitting.at(draft).depthRange(draft.projection().orElseThrow());
        double depth = range.far() - range.near();
        double front = arguments.find(FRONT).orElse(eye - range.near());
        double back = arguments.find(BACK).orElse(eye - range.far() < front ? eye - range.far() : front - depth);
        if (!arguments.has(FRONT) && back >= front) {
            front = perspective ? eye - FRONT_SHARE * (eye - back) : back + depth;
        }
        return builder.planes(front, back).build();
    }
}
