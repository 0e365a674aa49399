package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;

/** What views are fitted to. This class fits the scene's box, and {@link TightSubject} its vertices. */
class Subject {
    private final Box bounds;
    private final double margin;
    private final Framing framing;

    Subject(Box bounds, double margin) {
        this.bounds = bounds;
        this.margin = margin;
        this.framing = Framing.of(bounds).withMargin(margin);
    }

    final Framing framing() {
        return framing;
    }

    final boolean isEmpty() {
        return bounds.isEmpty();
    }

    /** Returns the share of the way from the picture's centre to its edge that may be filled. */
    final double filled() {
        return 1 - 2 * margin;
    }

    /** Returns the box alone, which is enough for trials. */
    final Subject box() {
        return new Subject(bounds, margin);
    }

    /** Returns the view's camera, moved but not turned, so that the subject is centred and just fits. */
    Camera frame(View view) {
        return framing.fit(view).camera();
    }

    /** Returns how far back along its axis the eye must move for the subject to just fit. */
    double dollyToFit(View view) {
        return framing.dollyToFit(view);
    }

    /** Returns the view zoomed about its centre so that the subject just fits. */
    View fitZoom(View view) {
        return framing.fitZoom(view);
    }

    /** Returns the normalized device coordinates that should be brought to the picture's centre. */
    Vec2 middleIn(View view) {
        return Vec2.ZERO;
    }

    /** Returns points among which are the subject's nearest and farthest in a view. */
    List<Vec3> outlineIn(View view) {
        return framing.bounds().corners();
    }
}
