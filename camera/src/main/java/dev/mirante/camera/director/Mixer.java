package dev.mirante.camera.director;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Rig;
import dev.mirante.camera.rig.ViewBlend;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The shots that are on the screen, oldest first. Each fades in over the mix of those before it. A blend that is
 * interrupted thus runs on beneath the new one, and the eye keeps its speed as well as its place.
 */
final class Mixer {
    private static final class Layer {
        final Rig shot;
        final Transition transition;
        double elapsed;

        @Nullable
        ViewBlend blend;

        Layer(Rig shot, Transition transition) {
            this.shot = shot;
            this.transition = transition;
        }

        boolean isFinished() {
            return elapsed >= transition.seconds();
        }
    }

    private final List<Layer> layers = new ArrayList<>();
    private @Nullable Vec3 up;

    void setUp(Vec3 up) {
        this.up = up;
    }

    List<Rig> shots() {
        return layers.stream().map(layer -> layer.shot).toList();
    }

    boolean isBlending() {
        return layers.size() > 1;
    }

    void clear() {
        layers.clear();
    }

    void start(Rig shot, Transition transition) {
        if (isBlending() && last().elapsed == 0) {
            layers.remove(last());
        }
        if (layers.isEmpty() || !last().shot.equals(shot)) {
            layers.add(new Layer(shot, transition));
        }
    }

    View advance(double seconds, Function<Rig, View> viewOf) {
        layers.forEach(layer -> layer.elapsed += seconds);
        for (int i = layers.size() - 1; i > 0; i--) {
            if (layers.get(i).isFinished()) {
                layers.subList(0, i).clear();
                break;
            }
        }
        View mix = viewOf.apply(layers.get(0).shot);
        boolean anyParallel = mix.isParallel();
        for (Layer layer : layers.subList(1, layers.size())) {
            View view = viewOf.apply(layer.shot);
            // Part way to a parallel view the eye is very far off, and a straight line from there would be absurd.
            anyParallel |= view.isParallel();
            layer.blend = layer.blend == null
                    ? begin(mix, view, layer.transition.isStraight() && !anyParallel)
                    : layer.blend.withEnds(mix, view);
            double share = layer.transition.shareAfter(layer.elapsed);
            View blended = layer.blend.at(share);
            mix = mix.projection() instanceof Fisheye from && view.projection() instanceof Fisheye to
                    ? blended.withProjection(between(from, to, Math.max(0, Math.min(1, share))))
                    : blended;
        }
        return mix;
    }

    /** Curved lenses in general have nothing between them, but two fisheyes do. */
    private static Fisheye between(Fisheye from, Fisheye to, double t) {
        if (from.equals(to) || t == 0 || t == 1) {
            return t == 0 ? from : to;
        }
        Angle fov = from.fov().plus(to.fov().minus(from.fov()).times(t));
        return new Fisheye(fov, Math.min(from.near(), to.near()), Math.max(from.far(), to.far()));
    }

    private ViewBlend begin(View from, View to, boolean straight) {
        ViewBlend blend = ViewBlend.between(from, to);
        ViewBlend upright = up == null ? blend : blend.withUp(up);
        return straight ? upright.straight() : upright;
    }

    private Layer last() {
        return layers.get(layers.size() - 1);
    }
}
