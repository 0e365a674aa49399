package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToonTest {
    private static final Material MATTE = Material.blinnPhong(Color.WHITE);
    private static final RenderOptions LIT =
            RenderOptions.DEFAULT.withSamples(1).withLights(List.of(Light.directional(Vec3.Z.negated())));

    private static Frame spheres(Engines engine, Material left, RenderOptions options) {
        Mesh sphere = Shapes.sphere(11, 48);
        Scene scene = Scene.of(
                Node.of(sphere, left).setPosition(12, -16, -20),
                Node.of(sphere, MATTE).setPosition(36, -16, -20));
        return engine.get().render(scene, Flat.VIEW, options, Frame.Output.IDS);
    }

    private static int[] pixelsOf(Frame frame, int node) {
        return IntStream.range(0, frame.ids().length)
                .filter(i -> frame.ids()[i] == node)
                .map(i -> frame.pixels()[i])
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void oneMaterialCarriesItAndTheRestAreAsBefore(Engines engine) {
        Frame plain = spheres(engine, MATTE, LIT);
        Frame mixed = spheres(engine, MATTE.withShading(new Toon(3)), LIT);

        assertThat(pixelsOf(mixed, 1)).isEqualTo(pixelsOf(plain, 1));
        assertThat(Arrays.stream(pixelsOf(mixed, 1)).distinct().count()).isGreaterThan(15);
        assertThat(Arrays.stream(pixelsOf(mixed, 0)).distinct().count()).isEqualTo(3);
        // The cosines there are 0.997, 0.50 and 0.26.
        Flat.assertShows(mixed, 12, 16, new double[] {1, 1, 1});
        Flat.assertShows(mixed, 21, 16, new double[] {0.5, 0.5, 0.5});
        Flat.assertShows(mixed, 22, 17, new double[] {0, 0, 0});
    }

    @ParameterizedTest
    @EnumSource
    void theOptionsGiveItToAllMaterials(Engines engine) {
        Frame frame = spheres(engine, MATTE, LIT.withShading(new Toon(2)));
        assertThat(pixelsOf(frame, 0)).containsOnly(0xFF000000, 0xFFFFFFFF);
        assertThat(pixelsOf(frame, 1)).containsOnly(0xFF000000, 0xFFFFFFFF);
    }
}
