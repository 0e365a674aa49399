package dev.mirante.testkit;

import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.ProjectionPlugin;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BuiltInViewsTest {
    private final Plugins plugins = Plugins.discover(List.of());

    @TestFactory
    Stream<DynamicTest> everyCameraFound() {
        return CameraContract.tests(
                plugins.all(CameraPlugin.class).stream().map(Plugin::name).toArray(String[]::new));
    }

    @TestFactory
    Stream<DynamicTest> everyProjectionFound() {
        return ProjectionContract.tests(
                plugins.all(ProjectionPlugin.class).stream().map(Plugin::name).toArray(String[]::new));
    }

    @TestFactory
    Stream<DynamicTest> unusualCameras() {
        return CameraContract.tests(
                "lookat eye=0,9,0 target=0,0,0 up=0,1,0",
                "orbit elevation=130 up=1,2,3",
                "fps position=0,0,0 height=1.7 yaw=20 pitch=-90",
                "follow hdist=0 vdist=9",
                "film width=3 height=1 distance=2 far=inf",
                "pantilt position=0,0,1 pan=135 tilt=135 offset=0.03,0.02,0.02",
                "vrc type=parallel prp=3,2,5 window=-2,2,-4,2",
                "vrc prp=3,2,9 prp-space=world window=-2,2,-4,2",
                "opencv fx=500 fy=450 cx=300 cy=220 distortion=-0.2,0.05,0.004,-0.003,0.01,0.02,0,0",
                "opencv fx=250 fisheye=-0.01,0.02,-0.01,0.002");
    }

    @TestFactory
    Stream<DynamicTest> unusualProjections() {
        return ProjectionContract.tests(
                "perspective fovy=170 aspect=0.5 far=inf",
                "frustum left=0.2 right=1 bottom=-1 top=-0.1 near=1",
                "ortho height=3 near=-5 far=5",
                "oblique angle=200 scale=2 plane=-1 left=-1 right=4",
                "general zp=-4 q=9 direction=0.4,-0.3,1",
                "general q=inf direction=-1,0.5,1",
                "matrix rows=1,0.2,0,0,0,2,0.1,0,0.1,0,-1.2,-2.2,0,0,-1,0",
                "fisheye fov=360 far=inf");
    }
}
