package dev.mirante.explain;

import dev.mirante.clipping.ClipStep;
import dev.mirante.clipping.RegionCode;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;

/** A line or a polygon on its way through a clipper, as that clipper reported it. */
public final class ClipTrace {
    /**
     * An end of a line, or a corner of a polygon.
     *
     * @param name what tables and figures call it; it keeps its name from step to step
     * @param world where it is in the world
     * @param clip its clip coordinates
     */
    public record Corner(String name, Vec3 world, Vec4 clip) {
        /** Returns its {@link RegionCode}. */
        public int regionCode() {
            return RegionCode.of(clip);
        }
    }

    /**
     * A step, and what it left.
     *
     * @param step what the clipper did; its planes are numbered as the bits of a {@link RegionCode}
     * @param description the same in a sentence or two
     * @param corners what is left afterwards, which is nothing after a rejection
     */
    public record Entry(ClipStep step, String description, List<Corner> corners) {
        /** Creates the entry, with a copy of the list. */
        public Entry {
            corners = List.copyOf(corners);
        }
    }

    private final List<Corner> given;
    private final List<Entry> steps;
    private final List<Corner> result;

    ClipTrace(List<Corner> given, List<Entry> steps, List<Corner> result) {
        this.given = List.copyOf(given);
        this.steps = List.copyOf(steps);
        this.result = List.copyOf(result);
    }

    /** Returns the two ends or the corners that the clipper was given. */
    public List<Corner> given() {
        return given;
    }

    /** Returns the steps, of which there are none if the clipper does not report them. */
    public List<Entry> steps() {
        return steps;
    }

    /** Returns what the clipper returned, which is empty if it rejected all. */
    public List<Corner> result() {
        return result;
    }

    /**
     * Returns whether some corners are in front of the eye and others behind it, with w &lt; 0. Dividing before
     * clipping would mirror those into the picture.
     */
    public boolean passesBehindEye() {
        return given.stream().anyMatch(corner -> corner.clip().w() < 0)
                && given.stream().anyMatch(corner -> corner.clip().w() > 0);
    }

    @Override
    public String toString() {
        return "ClipTrace[" + given + " to " + result + "]";
    }
}
