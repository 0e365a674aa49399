package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's materials, each made once. */
final class Materials {
    /** glTF's own default is a rough white metal, which shows little form. Its one side is kept. */
    private static final Material PLAIN = Material.DEFAULT.withTwoSided(false);

    private static final Material UNDER_COLORS = PLAIN.withBaseColor(Color.WHITE);

    private final Document document;
    private final TextureMaps maps;
    private final Map<Integer, MaterialReader> readers = new HashMap<>();
    private final Map<Integer, Material> made = new HashMap<>();

    Materials(Document document, TextureMaps maps) {
        this.document = document;
        this.maps = maps;
    }

    /** Returns the texture coordinates that a material needs, without reading its textures. */
    UvSets uvSets(@Nullable Integer index) {
        return document.finds("material", index) ? reader(index).uvSets() : UvSets.USUAL;
    }

    Material get(@Nullable Integer index, boolean vertexColors) {
        if (!document.finds("material", index)) {
            return vertexColors ? UNDER_COLORS : PLAIN;
        }
        return made.computeIfAbsent(index, key -> reader(key).read());
    }

    private MaterialReader reader(@Nullable Integer index) {
        var source = document.get(document.gltf().getMaterials(), index, "material");
        return readers.computeIfAbsent(index, key -> {
            maps.expect(key);
            return new MaterialReader(document, maps, source, "material " + key);
        });
    }
}
