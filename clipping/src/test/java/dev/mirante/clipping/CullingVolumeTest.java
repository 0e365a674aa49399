package dev.mirante.clipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CullingVolumeTest {
    private final Random random = new Random(2001);

    static Stream<Mat4> views() {
        Mat4 eyeFromWorld = Transforms.translation(0, 0, -6).times(Transforms.rotation(Vec3.Y, Angle.degrees(30)));
        Mat4 ortho = from(new Matrix4d().ortho(-4, 5, -3, 3, -2, 9));
        return Stream.of(
                        from(new Matrix4d().perspective(1, 1.5, 0.5, 12)),
                        from(new Matrix4d().perspective(1, 1.5, 0.5, Double.POSITIVE_INFINITY)),
                        from(new Matrix4d().frustum(0.1, 1, -1, 0.2, 1, 14)),
                        ortho,
                        ortho.times(Transforms.shear(Vec3.Z, new Vec3(-0.35, -0.35, 0))))
                .map(projection -> projection.times(eyeFromWorld));
    }

    @ParameterizedTest
    @MethodSource("views")
    void aBoxIsClassifiedAsTheRegionCodesOfItsCornersSay(Mat4 clipFromWorld) {
        Set<Containment> seen = EnumSet.noneOf(Containment.class);
        for (int i = 0; i < 3000; i++) {
            Box box = box();
            int any = 0;
            int all = ~0;
            for (Vec3 corner : box.corners()) {
                int code = RegionCode.of(clipFromWorld.times(corner.asPoint()));
                any |= code;
                all &= code;
            }
            Containment expected = any == 0 ? Containment.INSIDE : Containment.CROSSING;
            Containment actual = CullingVolume.of(clipFromWorld).classify(box);
            assertThat(actual).isEqualTo(all != 0 ? Containment.OUTSIDE : expected);
            seen.add(actual);
        }
        assertThat(seen).hasSize(3);
    }

    @Test
    void anyPlanesBoundAVolume() {
        CullingVolume slab =
                CullingVolume.ofPlanes(ClipPlanes.of(List.of(Plane.of(1, 0, 0, 0), Plane.of(-1, 0, 0, 4))));

        assertThat(slab.classify(new Vec3(2, 99, 0), 1)).isEqualTo(Containment.INSIDE);
        assertThat(slab.classify(new Vec3(4.5, 0, 0), 1)).isEqualTo(Containment.CROSSING);
        assertThat(slab.classify(new Vec3(-1.5, 0, 0), 1)).isEqualTo(Containment.OUTSIDE);
    }

    @ParameterizedTest
    @MethodSource("views")
    void cullingInBulkKeepsTheSameBoxesAgainAndAgain(Mat4 clipFromWorld) {
        BoxArray boxes = new BoxArray(2500);
        for (int i = 1; i < boxes.size(); i++) {
            boxes.set(i, box());
        }
        int[] kept = new int[boxes.size()];
        for (CullingVolume frustum :
                new CullingVolume[] {CullingVolume.of(Mat4.IDENTITY), CullingVolume.of(clipFromWorld)}) {
            int[] expected = IntStream.range(0, boxes.size())
                    .filter(i -> frustum.classify(boxes.get(i)) != Containment.OUTSIDE)
                    .toArray();
            assertThat(Arrays.copyOf(kept, frustum.cull(boxes, kept)))
                    .isEqualTo(expected)
                    .isNotEmpty()
                    .doesNotContain(0);
        }
    }

    @Test
    void anInfiniteFarPlaneRejectsNothingAhead() {
        CullingVolume frustum = CullingVolume.of(from(new Matrix4d().perspective(1, 1, 1, Double.POSITIVE_INFINITY)));
        assertThat(frustum.classify(Box.around(new Vec3(0, 0, -1e30)))).isEqualTo(Containment.INSIDE);
        assertThat(frustum.classify(new Vec3(0, 0, -1e30), 1)).isEqualTo(Containment.INSIDE);
        assertThat(frustum.contains(new Vec3(0, 0, 5))).isFalse();
    }

    @Test
    void aBallIsMeasuredInTheUnitsOfTheWorld() {
        CullingVolume frustum = CullingVolume.of(Transforms.scale(0.1));
        assertThat(frustum.classify(new Vec3(8.9, 0, 0), 1)).isEqualTo(Containment.INSIDE);
        assertThat(frustum.classify(new Vec3(10.9, 0, 0), 1)).isEqualTo(Containment.CROSSING);
        assertThat(frustum.classify(new Vec3(11.1, 0, 0), 1)).isEqualTo(Containment.OUTSIDE);
    }

    private Box box() {
        Vec3 corner = new Vec3(random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(-9, 9));
        return Box.around(corner, corner.plus(new Vec3(random.nextDouble(2), random.nextDouble(2), 1)));
    }

    private static Mat4 from(Matrix4d matrix) {
        return Mat4.ofColumnMajor(matrix.get(new double[16]));
    }
}
