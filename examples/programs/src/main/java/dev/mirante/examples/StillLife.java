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
import java.util.List;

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
        Material glass = matte(0xc8f0e0)
                .withRoughness(0.05)
                .withValue(Property.TRANSMISSION, 1)
                .withValue(Property.THICKNESS, 1);
        Material velvet = matte(0x101840)
                .withColor(Property.SHEEN_COLOR, Color.srgb(0x8090ff))
                .withValue(Property.SHEEN_ROUGHNESS, 0.5);
        Material lacquer = matte(0xb01810).withValue(Property.CLEARCOAT, 1);

        Scene scene = new Scene();
        double along = 0;
        for (Material material : List.of(brass, glass, velvet, lacquer, matte(0xffffff))) {
            scene.add(Node.of(Shapes.sphere(1), material).setPosition(along, 1, -0.6 * along));
            along += 1.9;
        }
        try (Mirante engine = Mirante.create()) {
            engine.save(Studio.photograph(engine, scene, Viewport.of(1000, 280)), Path.of(arguments[0]));
        }
    }

    private static Material matte(int rgb) {
        return Material.metallicRoughness(Color.srgb(rgb)).withMetallic(0).withRoughness(0.8);
    }
}
