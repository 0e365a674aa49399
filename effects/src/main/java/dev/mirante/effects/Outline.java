package dev.mirante.effects;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.scene.Color;
import dev.mirante.core.window.Input;
import dev.mirante.math.Angle;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Lines where one node ends, where a surface steps back, and where it folds. They are found in the picture's ids, depths
 * and normals, so they follow any projection.
 *
 * @param width in pixels, from 1 to 16
 * @param color the lines' colour, which may be partly transparent
 * @param crease the least angle between two neighbouring pixels' normals that counts as a fold
 */
public record Outline(double width, Color color, Angle crease) implements Effect {
    /** Black lines of 2 pixels, at folds of more than 35°. */
    public static final Outline DEFAULT = new Outline(2, Color.BLACK, Angle.degrees(35));

    /** A neighbour that lies this many pixels' sizes off both tangent planes is on another surface. */
    private static final double STEP = 1.5;

    /** Creates the effect. */
    public Outline {
        Ranges.within("width", width, 1, 16);
        Ranges.within("crease", crease.inDegrees(), 0, 180);
    }

    @Override
    public Set<Input> inputs() {
        return Set.of(Input.DEPTH, Input.NORMALS, Input.IDS);
    }

    @Override
    public void apply(LinearPicture picture) {
        Image borders =
                picture.compute(pixel -> List.of(border(pixel, pixel.beside(1, 0)), border(pixel, pixel.beside(0, 1))));
        int reach = Math.max(2, (int) Math.ceil(width / 2 + 0.5));
        int side = 2 * reach;
        picture.recolor(pixel -> {
            // Each border is a short piece of line between two centres. Overlapping ones must not add up.
            Loop taps = Loop.of(side * side);
            IntToDoubleFunction across = i -> i % side - reach;
            IntToDoubleFunction down = i -> Math.floorDiv(i, side) - reach;
            List<Scalar> found =
                    borders.nearest(pixel.x().plus(taps.each(across)), pixel.y().plus(taps.each(down)));
            Scalar right =
                    found.get(0).times(taps.each(i -> share(across.applyAsDouble(i) + 0.5, down.applyAsDouble(i))));
            Scalar below =
                    found.get(1).times(taps.each(i -> share(down.applyAsDouble(i) + 0.5, across.applyAsDouble(i))));
            Scalar ink = taps.sum(right.plus(below)).min(1).times(color.alpha());
            return Rgba.covering(color.toTriple(), ink).over(pixel.color());
        });
    }

    /** Returns the ink from a piece of border that lies some way across its own direction, and some way along it. */
    private double share(double across, double along) {
        double coverage = Math.max(0, Math.min(1, width / 2 + 0.5 - Math.abs(across)));
        return coverage * (along == 0 ? 0.5 : Math.abs(along) == 1 ? 0.25 : 0);
    }

    private Scalar border(Pixel a, Pixel b) {
        Scalar otherNode = a.id().minus(b.id()).abs().min(1);
        Scalar both = a.hasSurface().times(b.hasSurface());
        Scalar folds = Scalar.of(crease.cos()).isAbove(a.normal().dot(b.normal()));
        Triple between = a.position().minus(b.position());
        Scalar gap = between.dot(a.normal()).abs().min(between.dot(b.normal()).abs());
        Scalar steps = gap.isAbove(a.sizeAt(a.depth()).times(STEP));
        return otherNode.max(both.times(folds.max(steps)));
    }
}
