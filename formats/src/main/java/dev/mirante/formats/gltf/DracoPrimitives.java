package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.formats.draco.DracoStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.DataFormatException;

/** Knows which accessors get their values from a primitive's Draco stream, and decodes each stream when first asked. */
final class DracoPrimitives {
    private static final int INDICES = -1;

    /** A stream's buffer view, and the id of one of its attributes or {@link #INDICES}. */
    private record Source(int view, int attribute) {}

    private final Document document;
    private final Buffers buffers;
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Source, DracoStream.Values> values = new HashMap<>();
    private final Map<Integer, Set<Source>> sourcesByView = new HashMap<>();

    DracoPrimitives(Document document, Buffers buffers) {
        this.document = document;
        this.buffers = buffers;
        boolean required = Extension.DRACO.isRequiredBy(document);
        for (var mesh : Optionals.of(document.gltf().getMeshes())) {
            for (MeshPrimitive primitive :
                    mesh == null ? List.<MeshPrimitive>of() : Optionals.of(mesh.getPrimitives())) {
                if (primitive != null
                        && Extension.DRACO.of(primitive).isObject()
                        && (required || !hasPlainCopy(primitive))) {
                    adopt(primitive, Extension.DRACO.of(primitive));
                }
            }
        }
    }

    private boolean hasPlainCopy(MeshPrimitive primitive) {
        Integer positions = Optionals.of(primitive.getAttributes()).get("POSITION");
        return positions == null
                || document.tree().path("accessors").path(positions).has("bufferView");
    }

    private void adopt(MeshPrimitive primitive, JsonNode extension) {
        int view = extension.path("bufferView").asInt(-1);
        Map<String, Integer> attributes = Optionals.of(primitive.getAttributes());
        for (Map.Entry<String, Integer> attribute : attributes.entrySet()) {
            JsonNode id = extension.path("attributes").path(attribute.getKey());
            if (id.isInt() && id.intValue() >= 0 && attribute.getValue() != null) {
                attribute.setValue(bind(attribute.getValue(), new Source(view, id.intValue())));
            }
        }
        Integer mode = primitive.getMode();
        if (mode == null || mode >= GltfConstants.GL_TRIANGLES) {
            // A stream holds separate triangles whatever they were made from, and always has indices.
            primitive.setMode(GltfConstants.GL_TRIANGLES);
            Integer indices = primitive.getIndices();
            primitive.setIndices(bind(indices != null ? indices : appendIndices(), new Source(view, INDICES)));
        }
    }

    /** Returns the accessor that now stands for a source. It is a copy if the given one stands for another. */
    private int bind(int accessor, Source source) {
        Source earlier = sources.putIfAbsent(accessor, source);
        sourcesByView.computeIfAbsent(source.view(), view -> new HashSet<>()).add(source);
        if (earlier == null || earlier.equals(source)) {
            return accessor;
        }
        Accessor shared = document.get(document.gltf().getAccessors(), accessor, "accessor");
        int copy = appendIndices();
        document.gltf().getAccessors().set(copy, shared);
        sources.put(copy, source);
        return copy;
    }

    private int appendIndices() {
        Accessor accessor = new Accessor();
        accessor.setType("SCALAR");
        accessor.setComponentType(GltfConstants.GL_UNSIGNED_INT);
        if (document.gltf().getAccessors() == null) {
            document.gltf().addAccessors(accessor);
        } else {
            document.gltf().getAccessors().add(accessor);
        }
        return document.gltf().getAccessors().size() - 1;
    }

    /** Returns an accessor's values, if a stream has them. */
    Optional<DracoStream.Values> of(int accessor) {
        Source source = sources.get(accessor);
        if (source != null && !values.containsKey(source)) {
            decode(source.view());
        }
        return Optional.ofNullable(values.get(source));
    }

    private void decode(int view) {
        String name = "the Draco data in buffer view " + view;
        try {
            DracoStream stream = new DracoStream(buffers.whole(buffers.view(view), name), name, buffers.expansion());
            for (Source source : sourcesByView.getOrDefault(view, Set.of())) {
                values.put(
                        source,
                        source.attribute() == INDICES ? stream.indices() : stream.attribute(source.attribute()));
            }
        } catch (DataFormatException e) {
            throw document.error(name + " cannot be decoded: " + e.getMessage());
        }
    }
}
