package dev.mirante.core.lanes;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import java.util.ArrayList;
import java.util.List;

/** The registers on which one thread runs routines. */
public final class Lanes {
    private static final int MOST_OPERANDS = 64;

    final float[] numbers = new float[MOST_OPERANDS];
    final Image[] images = new Image[MOST_OPERANDS];
    final float[][] arguments = new float[MOST_OPERANDS][];
    final float[][] results = new float[4][];
    float[][] registers = {};

    private final int capacity;
    private final List<float[]> own = new ArrayList<>();
    private List<Routine.Stretch> stretches = List.of();

    /** Creates registers for batches of up to some size. */
    public Lanes(int capacity) {
        this.capacity = capacity;
    }

    /** Takes up a routine. The caller then {@linkplain #give gives} the arrays of its varyings and results. */
    public void load(Routine routine) {
        stretches = routine.stretches;
        if (registers.length < routine.registers) {
            registers = new float[routine.registers][];
        }
        for (int i = 0; i < routine.registers - routine.given; i++) {
            if (i == own.size()) {
                own.add(new float[capacity]);
            }
            registers[routine.given + i] = own.get(i);
        }
    }

    /** Sets one of the first registers. No result may share its array with another or with a varying. */
    public void give(int register, float[] array) {
        registers[register] = array;
    }

    /** Works out the first so many elements of the results. */
    public void run(Formula.Bindings bindings, int count) {
        for (int s = 0; s < stretches.size(); s++) {
            List<Instruction> instructions = stretches.get(s).instructions();
            for (int turn = 0; turn < stretches.get(s).turns(); turn++) {
                for (int i = 0; i < instructions.size(); i++) {
                    instructions.get(i).run(this, bindings, turn, count);
                }
            }
        }
    }
}
