package dev.mirante.core.viewing.builtin;

import static dev.mirante.core.viewing.ProjectionPlugin.FAR;
import static dev.mirante.core.viewing.ProjectionPlugin.NEAR;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Film;
import dev.mirante.camera.LookAt;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.math.Vec2;
import java.util.List;
import java.util.function.Function;

/** The camera {@code film}. */
public final class FilmPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Double> DISTANCE =
            positive("distance", "How far the image is from the eye (default: a normal lens's)");
    private static final Parameter<Double> WIDTH =
            positive("width", "The image's width (default: in the viewport's shape)");
    private static final Parameter<Double> HEIGHT =
            positive("height", "The image's height (default: in the viewport's shape)");

    public FilmPlugin() {
        super(
                "film",
                "An eye that looks through an image of a given size",
                joined(LookAtPlugin.PARAMETERS, List.of(DISTANCE, WIDTH, HEIGHT, NEAR, FAR)));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        double aspect = fitting.viewport().aspect();
        double height = arguments
                .find(HEIGHT)
                .or(() -> arguments.find(WIDTH).map(width -> width / aspect))
                .orElse(arguments.find(DISTANCE).orElse(1.0) * NormalLens.HEIGHT);
        double distance = arguments.find(DISTANCE).orElse(height / NormalLens.HEIGHT);
        Vec2 size = new Vec2(arguments.find(WIDTH).orElse(height * aspect), height);

        Function<LookAt, Camera> draft = aim -> new Film(aim, distance, size, 1, 2);
        LookAt aim = LookAtPlugin.aim(arguments, fitting, draft);
        DepthRange range =
                fitting.at(aim).depthRange(draft.apply(aim).projection().orElseThrow(), arguments);
        return new Film(aim, distance, size, range.near(), range.far());
    }
}
