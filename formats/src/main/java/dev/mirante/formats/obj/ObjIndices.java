package dev.mirante.formats.obj;

import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.text.Line;

/** Resolves the indices into one of an OBJ file's lists. One that points ahead is checked when the list is complete. */
final class ObjIndices {
    private final String noun;
    /** The indices that went further ahead than any before, and their lines. The first wrong one is among these. */
    private final Ints ahead = new Ints();

    private final Ints lineNumbers = new Ints();
    private int furthest;

    ObjIndices(String noun) {
        this.noun = noun;
    }

    /** Reads an index that counts from 1, or back from the end of the list so far, and returns it counted from 0. */
    int read(Line line, int count) {
        int index = readOptional(line, count);
        if (index == Ints.NONE) {
            throw line.error(noun + " index 0 is out of range: indices count from 1");
        }
        return index;
    }

    /** Reads an index likewise, where 0 stands for none, as some exporters write it. */
    int readOptional(Line line, int count) {
        int index = line.digits();
        if (index < -count) {
            throw line.error(outOfRange(index, count) + " so far");
        }
        if (index > count && index > furthest) {
            furthest = index;
            ahead.add(index);
            lineNumbers.add((int) Math.min(line.number(), Integer.MAX_VALUE));
        }
        return index < 0 ? count + index : index - 1;
    }

    void require(int count, ModelFile file) {
        for (int i = 0; i < ahead.size(); i++) {
            if (ahead.get(i) > count) {
                throw file.error("line " + lineNumbers.get(i) + ": " + outOfRange(ahead.get(i), count));
            }
        }
    }

    /** Tools that strip a list from a file often leave the indices into it. */
    void requireUnlessAbsent(int count, ModelFile file) {
        if (count > 0) {
            require(count, file);
        } else if (ahead.size() > 0) {
            file.warn("line " + lineNumbers.get(0) + ": " + noun + "s are named, but the file has none");
        }
    }

    private String outOfRange(int index, int count) {
        return noun + " index " + index + " is out of range: the file has " + count;
    }
}
