package dev.mirante.core.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A graph made ready for a backend: each value once, in an order in which they can be worked out. What is the same for
 * all pixels is not among them, but in a table that {@link #bind} fills.
 */
public final class Formula {
    /**
     * Values that are worked out together, each from the table, from varyings and from values before it.
     *
     * @param turns how often: more than once only for a loop
     * @param values the values of one turn
     * @param sums the {@link Op#SUM}s, to which each turn adds
     */
    public record Block(int turns, List<Scalar> values, List<Scalar> sums) {}

    /** The table and the images for one use of a formula. It can be filled again and again. */
    public static final class Bindings {
        private float[] table = {};
        private Image[] images = {};

        /** Creates empty bindings. */
        public Bindings() {}

        /** Returns the table, whose length is a multiple of four. */
        public float[] table() {
            return table;
        }

        /** Returns the image of one of the formula's {@link Formula#images}. */
        public Image image(int index) {
            return images[index];
        }
    }

    private final List<Scalar> results = new ArrayList<>();
    private final List<Scalar> varyings = new ArrayList<>();
    private final List<Supplier<Image>> images = new ArrayList<>();
    private final List<Block> blocks;
    private final UniformTable table;

    private Formula(List<Scalar> graph) {
        Merging merging = new Merging();
        for (Scalar result : graph) {
            if (result.loop != null) {
                throw new IllegalArgumentException("a value of a loop's turn is used outside that loop's sums");
            }
            results.add(merging.of(result));
        }
        blocks = new Ordering(results).blocks();
        Set<Scalar> read = new LinkedHashSet<>(results);
        for (Block block : blocks) {
            for (List<Scalar> nodes : List.of(block.values(), block.sums())) {
                for (Scalar node : nodes) {
                    read.addAll(node.operands());
                    addImages(node);
                }
            }
        }
        List<Scalar> uniforms = new ArrayList<>();
        for (Scalar node : read) {
            if (node.op() == Op.VARYING) {
                varyings.add(node);
            } else if (node.isUniform()) {
                uniforms.add(node);
            }
        }
        table = new UniformTable(uniforms);
    }

    /** Returns the formula for some results. */
    public static Formula of(List<Scalar> results) {
        return new Formula(results);
    }

    private void addImages(Scalar node) {
        if (node.source() instanceof Lookup.Call call) {
            for (Supplier<Image> image : call.images()) {
                if (!images.contains(image)) {
                    images.add(image);
                }
            }
        }
    }

    /** Returns the results, in the order given. Each is a value of a block, a varying, or in the table. */
    public List<Scalar> results() {
        return Collections.unmodifiableList(results);
    }

    /** Returns what the backend must supply for each pixel. */
    public List<Scalar> varyings() {
        return Collections.unmodifiableList(varyings);
    }

    /** Returns the sources of the images that its lookups read. */
    public List<Supplier<Image>> images() {
        return Collections.unmodifiableList(images);
    }

    /** Returns the blocks, in order. */
    public List<Block> blocks() {
        return blocks;
    }

    /** Returns the length of the table. */
    public int tableLength() {
        return table.length();
    }

    /** Returns where in the table a uniform operand or result is, in some turn. Turns are a multiple of four apart. */
    public int placeOf(Scalar uniform, int turn) {
        return table.placeOf(uniform, turn);
    }

    /** Asks for the present uniforms and images, and returns the bindings. One thread may do so at a time. */
    public Bindings bind(Bindings into) {
        if (into.table.length != table.length() || into.images.length != images.size()) {
            into.table = new float[table.length()];
            into.images = new Image[images.size()];
        }
        table.fill(into.table);
        for (int i = 0; i < images.size(); i++) {
            into.images[i] = images.get(i).get();
        }
        return into;
    }

    /** Works out the results for one pixel, plainly and slowly, given the value for each varying's name. */
    public double[] evaluate(Bindings bindings, ToDoubleFunction<Object> varying) {
        return new Evaluation(this, bindings, varying).results();
    }
}
