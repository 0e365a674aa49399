package dev.mirante.formats.mesh;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;

/** The colours that scanners and modellers give to vertices, which are in sRGB. */
public final class VertexColors {
    /** Stands for the brightest value, whichever scale the file turns out to use. */
    public static final float FULL = Float.MAX_VALUE;

    /** Sixteen steps to each 8-bit level, so that those levels are exact. */
    private static final int STEPS = 255 * 16;

    /** Lines and points have no shading to set them off, so they get a grey that shows on white and on black. */
    private static final Color INK = Color.srgb(0x5f6b7a);

    private VertexColors() {}

    /** Turns a table of sRGB colours into linear ones. If any value is well above 1, they run from 0 to 255. */
    public static void decode(Table colors) {
        float[] values = colors.values();
        if (values.length == 0) {
            return;
        }
        float full = 1;
        for (float value : values) {
            full = value >= 2 && value != FULL ? 255 : full;
        }
        float[] linear = new float[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            linear[step] = (float) Color.decodeSrgb((double) step / STEPS);
        }
        for (int i = 0; i < values.length; i++) {
            Limit.checkTime(i);
            boolean alpha = i % 4 == 3;
            float share = Math.max(0, Math.min(1, alpha && values[i] <= 1 ? values[i] : values[i] / full));
            values[i] = alpha ? share : linear[Math.round(share * STEPS)];
        }
    }

    /** Returns what a mesh wears when its file names no material. Vertex colours show as they are. */
    public static Material defaultMaterial(Mesh mesh) {
        if (mesh.has(Mesh.Attribute.COLOR)) {
            return Material.DEFAULT.withBaseColor(Color.WHITE);
        }
        return mesh.primitive() == Mesh.Primitive.TRIANGLES ? Material.DEFAULT : Material.DEFAULT.withBaseColor(INK);
    }
}
