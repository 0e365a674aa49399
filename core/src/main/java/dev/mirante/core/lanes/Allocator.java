package dev.mirante.core.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renumbers registers so that each is used again once its value is dead, while it is still in the cache. */
final class Allocator {
    private final int given;
    private final Map<Integer, Integer> firstUses = new HashMap<>();
    private final Map<Integer, Integer> lastUses = new HashMap<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private int count;

    /** Creates the allocator. The first so many registers keep their numbers. */
    Allocator(int given) {
        this.given = given;
        count = given;
    }

    /** Returns the number of registers that are needed. */
    int renumber(List<Routine.Stretch> stretches) {
        List<Instruction> all = new ArrayList<>();
        for (Routine.Stretch stretch : stretches) {
            findUses(stretch, all.size());
            all.addAll(stretch.instructions());
        }
        List<List<Integer>> dying = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            dying.add(new ArrayList<>());
        }
        for (Map.Entry<Integer, Integer> use : lastUses.entrySet()) {
            dying.get(use.getValue()).add(use.getKey());
        }
        for (int i = 0; i < all.size(); i++) {
            renumber(all.get(i), dying.get(i));
        }
        return count;
    }

    /** What comes into a loop from before it must last to its end, for the next turn. */
    private void findUses(Routine.Stretch stretch, int start) {
        int end = start + stretch.instructions().size() - 1;
        for (int at = start; at <= end; at++) {
            for (int register : stretch.instructions().get(at - start).arrays) {
                if (register >= given) {
                    firstUses.putIfAbsent(register, at);
                    lastUses.put(
                            register, stretch.turns() > 1 && firstUses.getOrDefault(register, at) < start ? end : at);
                }
            }
        }
    }

    private void renumber(Instruction instruction, List<Integer> dying) {
        int[] arrays = instruction.arrays;
        // An expression reads each element before it writes it, so it may write where it reads. A lookup may not.
        boolean inPlace = instruction instanceof Instruction.Expression && !numbers.containsKey(arrays[0]);
        List<Integer> later = new ArrayList<>();
        for (Integer register : dying) {
            if (inPlace && register != arrays[0]) {
                free.push(numberOf(register));
            } else {
                later.add(register);
            }
        }
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = numberOf(arrays[i]);
        }
        for (Integer register : later) {
            free.push(numberOf(register));
        }
    }

    private int numberOf(int register) {
        if (register >= given && !numbers.containsKey(register)) {
            numbers.put(register, free.isEmpty() ? count++ : free.pop());
        }
        return numbers.getOrDefault(register, register);
    }
}
