package dev.mirante.examples.village;

import dev.mirante.camera.Follow;
import dev.mirante.camera.Fps;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.PanTilt;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.FollowRig;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.camera.rig.PanTiltRig;
import dev.mirante.camera.rig.ViewBlend;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;

/** The game's cameras: three for the player to choose from, with a glide between them, and one that watches. */
final class Cameras {
    enum Kind {
        FIRST_PERSON,
        FOLLOW,
        ISOMETRIC
    }

    private static final double GLIDE_SECONDS = 0.6;
    private static final Perspective LENS = Perspective.of(Angle.degrees(60), 0.1, 400);

    private final Obstacles walls;
    private final FollowRig follow;
    private final PanTiltRig security = new PanTiltRig(
                    PanTilt.at(Village.MAST_TOP).withLens(0.05, new Vec2(0.036, 0.024)))
            .setUp(Vec3.Y)
            .setTiltLimits(Angle.degrees(90), Angle.degrees(170))
            .setRates(Angle.degrees(60), Angle.degrees(30));
    private Fps eyes;
    private Kind kind = Kind.FOLLOW;
    private Kind before = Kind.FOLLOW;
    private double glided = 1;

    Cameras(Fps eyes, Vec3 heading, Obstacles walls) {
        this.eyes = eyes;
        this.walls = walls;
        follow = new FollowRig(Follow.behind(eyes.pose().position(), heading).withDistances(7, 2.2, 6));
    }

    void choose(Kind chosen) {
        if (chosen == kind) {
            return;
        }
        before = kind;
        kind = chosen;
        glided = 0;
    }

    void update(Fps player, Vec3 heading, Viewport viewport, double seconds) {
        eyes = player;
        Vec3 head = eyes.pose().position();
        follow.setObstacles(walls, LENS, viewport).update(head, heading, seconds);
        security.aimAt(head);
        security.update(seconds);
        glided = Math.min(1, glided + seconds / GLIDE_SECONDS);
    }

    boolean isMoving() {
        return glided < 1 || follow.isMoving() || security.isMoving();
    }

    View main(Viewport viewport) {
        return ViewBlend.between(view(before, viewport), view(kind, viewport)).easedAt(glided);
    }

    View security(Viewport viewport) {
        return security.view(viewport);
    }

    private View view(Kind which, Viewport viewport) {
        return switch (which) {
            case FIRST_PERSON -> View.of(eyes, LENS, viewport);
            case FOLLOW -> View.of(follow.camera(), LENS, viewport);
            case ISOMETRIC -> {
                Orbit above = Orbit.about(eyes.position(), 80)
                        .withAzimuth(NamedView.ISOMETRIC.azimuth())
                        .withElevation(NamedView.ISOMETRIC.elevation());
                yield View.of(above, Ortho.ofHeight(26, 1, 200), viewport);
            }
        };
    }
}
