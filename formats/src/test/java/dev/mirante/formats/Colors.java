package dev.mirante.formats;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import java.util.ArrayList;
import java.util.List;

/** Reads the colours off a scene. */
public final class Colors {
    private Colors() {}

    /** Returns each primitive's colour at its first corner, or its material's, as {@code 0xRRGGBB} in sRGB. */
    public static List<Integer> of(Scene scene) {
        List<Integer> colors = new ArrayList<>();
        for (Part part : Measures.parts(scene)) {
            Mesh mesh = part.mesh();
            for (int i = 0; i < mesh.primitiveCount(); i++) {
                Color color = part.material().baseColor();
                if (mesh.has(Mesh.Attribute.COLOR)) {
                    float[] own = Measures.atCorner(
                            mesh, Mesh.Attribute.COLOR, i * mesh.primitive().vertexCount());
                    color = Color.linear(color.red() * own[0], color.green() * own[1], color.blue() * own[2]);
                }
                colors.add(color.toArgb() & 0xFFFFFF);
            }
        }
        return colors;
    }
}
