package dev.mirante.examples;

import dev.mirante.core.Mirante;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.shading.Property;
import dev.mirante.effects.Studio;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;

/** Photographs five materials in the studio look. */
public final class StillLife {
    private StillLife() {}

    /** Writes the picture that the one argument names. */
    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("usage: examples/run still-life PICTURE");
            System.exit(2);
        }
        Material brass = matte(0xe0b060).withMetallic(1).withRoughness(0.2);
        Material glass = matte(0xd8f4ec)
                .withRoughness(0.05)
                .withValue(Property.TRANSMISSION, 1)
                .withValue(Property.THICKNESS, 0.3);
        Material velvet = matte(0x101840)
                .withColor(Property.SHEEN_COLOR, Color.srgb(0x8090ff))
                .withValue(Property.SHEEN_ROUGHNESS, 0.5);
        Material lacquer = matte(0xb01810).withValue(Property.CLEARCOAT, 1);

        Scene scene = Scene.of(
                ball(brass, -3, 0.6),
                ball(velvet, -0.9, -0.7),
                ball(lacquer, 1.2, -1.9),
                ball(matte(0xffffff), 3.4, -3),
                ball(glass, 1.6, 0.8));
        try (Mirante engine = Mirante.create()) {
            engine.save(Studio.photograph(engine, scene, Viewport.of(900, 420)), Path.of(arguments[0]));
        }
    }

    private static Node ball(Material material, double x, double z) {
        return Node.of(Shapes.sphere(1, 96), material).setPosition(x, 1, z);
    }

    private static Material matte(int rgb) {
        return Material.metallicRoughness(Color.srgb(rgb)).withMetallic(0).withRoughness(0.8);
    }
}
