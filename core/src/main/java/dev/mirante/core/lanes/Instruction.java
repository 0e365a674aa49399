package dev.mirante.core.lanes;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Lookup;
import dev.mirante.core.graph.Scalar;
import java.util.Arrays;
import java.util.List;

/** One pass over a batch: an expression, or a lookup. */
abstract class Instruction {
    /** The registers that are written, and then those that are read. They are renumbered once all are known. */
    final int[] arrays;

    final int written;

    Instruction(int[] arrays, int written) {
        this.arrays = arrays;
        this.written = written;
    }

    abstract void run(Lanes lanes, Formula.Bindings bindings, int turn, int count);

    /** Arithmetic on arrays and on numbers of the table. */
    static final class Expression extends Instruction {
        private final ArrayLoop loop;
        private final int[] places;
        private final int[] strides;

        Expression(String shape, int[] arrays, List<Scalar> numbers, Formula formula) {
            super(arrays, 1);
            loop = ArrayLoops.of(shape, arrays.length, numbers.size());
            places = new int[numbers.size()];
            strides = new int[numbers.size()];
            for (int i = 0; i < places.length; i++) {
                places[i] = formula.placeOf(numbers.get(i), 0);
                strides[i] = formula.placeOf(numbers.get(i), 1) - places[i];
            }
        }

        @Override
        void run(Lanes lanes, Formula.Bindings bindings, int turn, int count) {
            for (int i = 0; i < places.length; i++) {
                lanes.numbers[i] = bindings.table()[places[i] + turn * strides[i]];
            }
            loop.run(lanes.registers, arrays, lanes.numbers, count);
        }
    }

    /** The zeros that a sum starts from. */
    static final class Clear extends Instruction {
        Clear(int register) {
            super(new int[] {register}, 1);
        }

        @Override
        void run(Lanes lanes, Formula.Bindings bindings, int turn, int count) {
            Arrays.fill(lanes.registers[arrays[0]], 0, count, 0);
        }
    }

    /** A call of a lookup. */
    static final class Call extends Instruction {
        private final Lookup lookup;
        private final int[] images;

        Call(Lookup.Call call, int[] arrays, Formula formula) {
            super(arrays, call.lookup().results());
            lookup = call.lookup();
            images = new int[call.images().size()];
            for (int i = 0; i < images.length; i++) {
                images[i] = formula.images().indexOf(call.images().get(i));
            }
        }

        @Override
        void run(Lanes lanes, Formula.Bindings bindings, int turn, int count) {
            for (int i = 0; i < images.length; i++) {
                lanes.images[i] = bindings.image(images[i]);
            }
            for (int i = 0; i < arrays.length; i++) {
                (i < written ? lanes.results : lanes.arguments)[i < written ? i : i - written] =
                        lanes.registers[arrays[i]];
            }
            lookup.run(lanes.images, lanes.arguments, lanes.results, count);
            Arrays.fill(lanes.images, null);
        }
    }
}
