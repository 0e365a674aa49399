package dev.mirante.core.frame;

import dev.mirante.camera.Pose;
import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.surface.Buffers;
import java.util.List;

/** A pixel of a canvas, by its centre. */
record CanvasPixel(
        Canvas canvas, @Override Scalar x, @Override Scalar y) implements Pixel {
    @Override
    public Pixel at(Scalar column, Scalar row) {
        return canvas.at(column, row);
    }

    @Override
    public Rgba color() {
        return canvas.colorAt(x, y);
    }

    @Override
    public Triple indirect() {
        return Triple.from(read(Buffers.Kind.INDIRECT)::get);
    }

    @Override
    public Triple ambient(Triple normal) {
        return canvas.surroundings.matte(normal);
    }

    @Override
    public Triple surroundings(Triple direction) {
        return canvas.surroundings.broadly(direction);
    }

    @Override
    public Scalar depth() {
        return read(Buffers.Kind.DEPTH).get(0).min(FAR_AWAY);
    }

    @Override
    public Pixel orNeighbor() {
        Scalar found = hasSurface();
        Scalar column = x;
        Scalar row = y;
        for (int[] step : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
            Scalar taken = beside(step[0], step[1]).hasSurface().times(found.oneMinus());
            column = column.plus(taken.times(step[0]));
            row = row.plus(taken.times(step[1]));
            found = found.plus(taken);
        }
        return at(column, row);
    }

    @Override
    public Triple position() {
        return positionAt(depth());
    }

    @Override
    public Triple positionAt(Scalar depth) {
        return canvas.sight().origin(x, y).plus(canvas.sight().step(x, y).times(depth));
    }

    @Override
    public Scalar sizeAt(Scalar depth) {
        return canvas.sight().size(x, y, depth);
    }

    @Override
    public Scalar distance() {
        return canvas.view().isParallel() ? depth().positive() : position().length();
    }

    @Override
    public Triple normal() {
        Pose eye = canvas.view().pose();
        return Triple.from(read(Buffers.Kind.NORMALS)::get)
                .transformedBy(Triple.of(eye.right()), Triple.of(eye.up()), Triple.of(eye.back()));
    }

    @Override
    public Scalar id() {
        return read(Buffers.Kind.IDS).get(0);
    }

    @Override
    public Scalar sceneSize() {
        return Scalar.of(canvas.plan.sceneSize());
    }

    @Override
    public Triple background() {
        return canvas.plan.options.background().toTriple();
    }

    private List<Scalar> read(Buffers.Kind kind) {
        return canvas.buffers.get(kind).nearest(x, y);
    }
}
