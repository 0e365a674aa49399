package dev.mirante.explain;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.Stream;

/** The views and the model that the tests share. */
public final class Exercises {
    /** An eye at the origin that sees from z = -1 to -3, with sides at 45°. */
    public static final View PLAIN =
            View.of(Pose.IDENTITY, new Frustum(ViewWindow.ofSize(2, 2), 1, 3), Viewport.of(200, 200));

    private static final Plugins PLUGINS = Plugins.discover(List.of());

    private Exercises() {}

    /** Returns the cube from -1 to 1. */
    public static Scene cube() {
        return Scene.of(Node.of(Shapes.box(2, 2, 2), Material.unlit(Color.WHITE)));
    }

    /** Returns a view of the cube from a camera's spec and, after a semicolon, perhaps a projection's. */
    public static View view(String specs) {
        String[] parts = specs.split(";", -1);
        ViewRequest request = ViewRequest.of(Viewport.of(400, 300)).withCamera(Spec.parse(parts[0]));
        return (parts.length == 1 ? request : request.withProjection(Spec.parse(parts[1]))).resolve(cube(), PLUGINS);
    }

    /** Returns the specs of every kind of camera and of planar projection. */
    public static Stream<String> planarViews() {
        return Stream.of(
                "lookat eye=4,1,2 target=0,0,0;perspective fovy=30 near=3.5 far=inf",
                "orbit elevation=90;ortho",
                "fps;frustum left=-1 right=2 bottom=-0.5 top=1 near=1 far=9",
                "follow;cabinet near=-1000 far=1000",
                "film",
                "orbit;general zp=-2 q=3 direction=1,2,5 left=-1 right=2 bottom=-1 top=1 near=1 far=12",
                "orbit;general zp=-2 q=inf direction=1,2,5 left=-1 right=2 bottom=-1 top=1 near=1 far=12",
                "pantilt pan=30 tilt=120 offset=0.1,0.2,0.3",
                "opencv fx=300 fy=320 cx=170 cy=160 rvec=0.1,0.5,-0.2 tvec=0.3,0,6",
                "vrc prp=2,1,6 window=-2,3,-2,2",
                "vrc type=parallel prp=2,1,6 window=-2,3,-2,2");
    }
}
