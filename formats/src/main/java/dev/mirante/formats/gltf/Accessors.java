package dev.mirante.formats.gltf;

import static java.util.Objects.requireNonNullElse;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.model.ElementType;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.draco.DracoStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks accessors against their buffers, and decodes each once. */
final class Accessors {
    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int ELEMENTS_PER_CHECK = 1 << 16;

    private final Document document;
    private final Buffers buffers;
    private final Budget budget;
    private final DracoPrimitives draco;
    private final Set<Integer> budgeted = new HashSet<>();
    private final Map<Integer, float[]> floats = new HashMap<>();

    /** Elements of several numbers each, which are known to lie within some bytes. */
    record Run(Bytes bytes, Component component, int stride) {}

    /** The elements that replace some of an accessor's own, and their places. */
    record Sparse(int count, Run places, Run values) {}

    /** An accessor that has been checked, and not yet read. Without a run of its own it starts as zeros. */
    record Checked(
            int index,
            int count,
            int width,
            boolean normalized,
            @Nullable Run run,
            @Nullable Sparse sparse) {}

    private interface Sink {
        void put(int at, Component component, double value);
    }

    Accessors(Document document, Buffers buffers, Budget budget) {
        this.document = document;
        this.buffers = buffers;
        this.budget = budget;
        draco = new DracoPrimitives(document, buffers);
    }

    /** Checks an accessor that will be read, as some role that takes certain types. */
    Checked check(@Nullable Integer index, String role, ElementType... types) {
        Accessor accessor = document.get(document.gltf().getAccessors(), index, "accessor");
        String name = "accessor " + index;
        int number = requireNonNullElse(index, 0);
        ElementType type = List.of(types).stream()
                .filter(allowed -> allowed.name().equals(accessor.getType()))
                .findFirst()
                .orElseThrow(() ->
                        document.error(name + " is " + accessor.getType() + ", but " + role + " must be " + types[0]));
        Component component = Component.of(document, accessor.getComponentType(), name);
        int width = type.getNumComponents();
        Optional<DracoStream.Values> decoded = draco.of(number);
        if (decoded.isPresent()) {
            return fromDraco(number, accessor, width, decoded.get());
        }
        int count = document.size(accessor.getCount(), name, "count");
        Run run = accessor.getBufferView() == null
                ? null
                : new Layout(name, count, width, component).in(accessor.getBufferView(), accessor.getByteOffset());
        // Every attribute may grow to four numbers.
        if ((long) count * Math.max(width, 4) > LARGEST_ARRAY) {
            throw document.error(name + " has " + count + " elements, which is more than a mesh can hold");
        }
        if (budgeted.add(number)) {
            budget.addBytes((double) Float.BYTES * count * width);
        }
        Sparse sparse = accessor.getSparse() == null ? null : sparse(accessor, name, width, component);
        return new Checked(number, count, width, Boolean.TRUE.equals(accessor.isNormalized()), run, sparse);
    }

    /** A stream's own count and type prevail, since some exporters state those that the mesh had before encoding. */
    private Checked fromDraco(int number, Accessor accessor, int width, DracoStream.Values values) {
        if (values.width() < width) {
            throw document.error("accessor " + number + " is " + accessor.getType()
                    + ", but its Draco attribute has only " + values.width() + " numbers");
        }
        if (budgeted.add(number)) {
            budget.addBytes((double) Float.BYTES * values.count() * width);
        }
        Component component = Component.valueOf(values.type().name());
        Run run = new Run(new Bytes.InMemory(values.bytes()), component, component.size * values.width());
        boolean normalized = Boolean.TRUE.equals(accessor.isNormalized()) || values.normalized();
        return new Checked(number, values.count(), width, normalized, run, null);
    }

    private Sparse sparse(Accessor accessor, String owner, int width, Component component) {
        AccessorSparse sparse = accessor.getSparse();
        String name = "the sparse part of " + owner;
        int count = document.size(sparse.getCount(), name, "count");
        if (count > accessor.getCount()) {
            throw document.error(name + " replaces " + count + " of only " + accessor.getCount() + " elements");
        }
        var places = sparse.getIndices();
        var values = sparse.getValues();
        if (places == null || values == null) {
            throw document.error(name + " needs both indices and values");
        }
        Component placeType = Component.of(document, places.getComponentType(), name);
        return new Sparse(
                count,
                new Layout(name, count, 1, placeType).in(places.getBufferView(), places.getByteOffset()),
                new Layout(name, count, width, component).in(values.getBufferView(), values.getByteOffset()));
    }

    /** Elements that have yet to be found in a buffer view. */
    private final class Layout {
        private final String name;
        private final int count;
        private final int elementSize;
        private final Component component;

        Layout(String name, int count, int width, Component component) {
            this.name = name;
            this.count = count;
            this.elementSize = width * component.size;
            this.component = component;
        }

        Run in(Integer view, @Nullable Integer byteOffset) {
            Bytes bytes = buffers.view(view);
            long offset = document.size(requireNonNullElse(byteOffset, 0), name, "byteOffset");
            int stride = buffers.stride(view) == 0 ? elementSize : buffers.stride(view);
            if (stride < elementSize) {
                throw document.error(name + " has elements of " + elementSize + " bytes, but a stride of " + stride);
            }
            long length = count == 0 ? 0 : (count - 1L) * stride + elementSize;
            if (offset + length > bytes.size()) {
                throw document.error(name + " has a count of " + count + ", which needs " + (offset + length)
                        + " bytes, but buffer view " + view + " has only " + bytes.size());
            }
            return new Run(bytes.slice(offset, length), component, stride);
        }
    }

    /** Returns an accessor's numbers, in an array that is shared and must not be changed. */
    float[] floats(Checked accessor) {
        return floats.computeIfAbsent(accessor.index(), index -> {
            float[] values = new float[accessor.count() * accessor.width()];
            boolean normalized = accessor.normalized();
            decode(accessor, (at, type, value) -> values[at] = (float) (normalized ? type.normalized(value) : value));
            return values;
        });
    }

    /** Returns an accessor's numbers as indices of vertices, in a new array. */
    int[] indices(Checked accessor, int vertexCount) {
        int[] indices = new int[accessor.count()];
        decode(accessor, (at, type, value) -> indices[at] = index(value, vertexCount, accessor, "vertices"));
        return indices;
    }

    private int index(double value, int count, Checked accessor, String things) {
        if (!(value >= 0 && value < count)) {
            throw document.error("accessor " + accessor.index() + " holds the index " + (long) value
                    + ", which is out of range for " + count + " " + things);
        }
        return (int) value;
    }

    private void decode(Checked accessor, Sink sink) {
        Run run = accessor.run();
        if (run != null) {
            ByteBuffer bytes = run.bytes().read();
            for (int element = 0; element < accessor.count(); element++) {
                copy(run, bytes, element, accessor.width(), element, sink);
            }
        }
        Sparse sparse = accessor.sparse();
        if (sparse != null) {
            Run places = sparse.places();
            ByteBuffer placeBytes = places.bytes().read();
            ByteBuffer valueBytes = sparse.values().bytes().read();
            for (int i = 0; i < sparse.count(); i++) {
                double place = places.component().get(placeBytes, i * places.stride());
                int element = index(place, accessor.count(), accessor, "elements");
                copy(sparse.values(), valueBytes, i, accessor.width(), element, sink);
            }
        }
    }

    private static void copy(Run run, ByteBuffer bytes, int from, int width, int to, Sink sink) {
        if (from % ELEMENTS_PER_CHECK == 0) {
            Cancellation.check();
        }
        Component component = run.component();
        for (int k = 0; k < width; k++) {
            sink.put(to * width + k, component, component.get(bytes, from * run.stride() + k * component.size));
        }
    }
}
