package dev.mirante.core.surface;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** All of a material's numbers and maps but its base colour, as one table. Materials of equal finish share batches. */
final class Finish {
    // The places of the values. Each colour and each property takes three.
    static final int SPECULAR = 0;
    static final int EMISSIVE = 3;
    static final int SHININESS = 6;
    static final int METALLIC = 7;
    static final int ROUGHNESS = 8;
    static final int NORMAL_SCALE = 9;
    static final int OCCLUSION_STRENGTH = 10;
    private static final int PROPERTIES = 11;

    // What a formula is told of a value. It takes the first three for granted.
    static final char ZERO = '0';
    static final char ONE = '1';
    static final char AS_BEFORE = '=';
    private static final char ANY = '?';

    private static final Memo<AtomicReference<@Nullable Finish>> MEMO = new Memo<>(AtomicReference::new);

    final double[] values = new double[PROPERTIES + 3 * Property.values().length];

    /** A letter for each value and then for each map. Materials of one form share formulas. */
    final String form;

    private final List<Optional<TextureMap>> maps = new ArrayList<>();

    private Finish(Material material) {
        put(SPECULAR, material.specular());
        put(EMISSIVE, material.emissive());
        values[SHININESS] = material.shininess();
        values[METALLIC] = material.metallic();
        values[ROUGHNESS] = material.roughness();
        values[NORMAL_SCALE] = material.normalScale();
        values[OCCLUSION_STRENGTH] = material.occlusionStrength();
        for (Property property : Property.values()) {
            if (property.channels() == Property.Channels.COLOR) {
                put(placeOf(property), material.color(property));
            } else {
                values[placeOf(property)] = material.value(property);
            }
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            boolean repeats = (i < SHININESS ? i % 3 > 0 : i > PROPERTIES && (i - PROPERTIES) % 3 > 0)
                    && values[i] == values[i - 1];
            letters.append(values[i] == 0 ? ZERO : values[i] == 1 ? ONE : repeats ? AS_BEFORE : ANY);
        }
        for (int index = 0; index < Varying.MAPS; index++) {
            maps.add(Varying.mapOf(material, index));
            letters.append(maps.get(index).isPresent() ? ONE : ZERO);
        }
        form = letters.toString();
    }

    static Finish of(Material material) {
        AtomicReference<@Nullable Finish> kept = MEMO.of(material);
        Finish finish = kept.get();
        if (finish == null) {
            finish = new Finish(material);
            kept.set(finish);
        }
        return finish;
    }

    @SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
    static int placeOf(Property property) {
        return PROPERTIES + 3 * property.ordinal();
    }

    boolean hasMap(int index) {
        return form.charAt(values.length + index) == ONE;
    }

    boolean isLike(Finish other) {
        return Arrays.equals(values, other.values) && maps.equals(other.maps);
    }

    private void put(int place, Color color) {
        values[place] = color.red();
        values[place + 1] = color.green();
        values[place + 2] = color.blue();
    }
}
