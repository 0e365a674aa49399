package dev.mirante.formats.stl;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.mesh.VertexColors;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The colours in the two spare bytes of a binary STL's facets, with five bits for each of red, green and blue. There
 * are two conventions. Materialise's has {@code COLOR=} and the model's colour in the header, red in the lowest bits,
 * and the top bit clear on a facet with its own colour. VisCAM's has blue lowest, and the top bit set.
 */
final class FacetColors {
    private static final String KEY = "COLOR=";
    private static final int TOP_BIT = 0x8000;

    private final boolean materialise;
    private final int modelColor;
    private final int count;
    private int added;
    private char first;
    /** Empty for as long as all facets agree. */
    private char[] attributes = {};

    FacetColors(byte[] header, int count) {
        this.count = count;
        int at = new String(header, StandardCharsets.ISO_8859_1).indexOf(KEY) + KEY.length();
        materialise = at >= KEY.length() && at + 3 <= header.length;
        modelColor = materialise
                ? ((header[at] & 0xFF) << 16) | ((header[at + 1] & 0xFF) << 8) | (header[at + 2] & 0xFF)
                : Material.DEFAULT.baseColor().toArgb() & 0xFFFFFF;
    }

    void add(char attribute) {
        char meant = (attribute < TOP_BIT) == materialise ? attribute : unset();
        if (added == 0) {
            first = meant;
        } else if (meant != first && attributes.length == 0) {
            attributes = new char[count];
            Arrays.fill(attributes, 0, added, first);
        }
        if (attributes.length > 0) {
            attributes[added] = meant;
        }
        added++;
    }

    /** Colours the triangles if they differ, and returns the material for them all. */
    Material applyTo(Geometry geometry) {
        if (attributes.length == 0) {
            // Programs that write only the model's colour leave the facets' bytes at 0, and do not mean black.
            return first == 0 && !materialise
                    ? Material.DEFAULT
                    : Material.DEFAULT.withBaseColor(Color.srgb(first == 0 ? modelColor : rgb(first)));
        }
        int[] rows = new int[1 << Character.SIZE];
        Arrays.fill(rows, Ints.NONE);
        for (int triangle = 0; triangle < count; triangle++) {
            Limit.checkTime(triangle);
            char attribute = attributes[triangle];
            if (rows[attribute] == Ints.NONE) {
                rows[attribute] = geometry.colors.count();
                for (int shift = 16; shift >= 0; shift -= Byte.SIZE) {
                    geometry.colors.add(((rgb(attribute) >> shift) & 0xFF) / 255.0);
                }
                geometry.colors.add(1);
            }
            geometry.colorTriangle(triangle, rows[attribute]);
        }
        VertexColors.decode(geometry.colors);
        geometry.separateSidesByColor();
        return Material.DEFAULT.withBaseColor(Color.WHITE);
    }

    private char unset() {
        return materialise ? (char) TOP_BIT : 0;
    }

    private int rgb(char attribute) {
        if (attribute == unset()) {
            return modelColor;
        }
        int low = widened(attribute);
        int high = widened(attribute >> 10);
        return ((materialise ? low : high) << 16) | (widened(attribute >> 5) << 8) | (materialise ? high : low);
    }

    private static int widened(int fiveBits) {
        return ((fiveBits & 31) * 0xFF + 15) / 31;
    }
}
