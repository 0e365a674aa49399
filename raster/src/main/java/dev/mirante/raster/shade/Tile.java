package dev.mirante.raster.shade;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.Sample;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.kernel.Visible;

/** The part of the viewport that a thread is drawing. A pixel's index in it is row times {@link Visible#SIDE} plus column. */
public final class Tile {
    public int left;
    public int top;
    public int width;
    public int height;

    /** Where on the grid the top left pixel is being sampled. */
    public int originX;

    public int originY;

    public void moveTo(int column, int row, Screen screen) {
        left = column * Visible.SIDE;
        top = row * Visible.SIDE;
        width = Math.min(Visible.SIDE, screen.width - left);
        height = Math.min(Visible.SIDE, screen.height - top);
    }

    /** Returns the first column whose sample is not left of a place on the grid, or else the width. */
    public int firstColumnFrom(int x) {
        return Math.max(0, Math.min(width, Grid.pixelsUpTo(x - originX)));
    }

    public int firstRowFrom(int y) {
        return Math.max(0, Math.min(height, Grid.pixelsUpTo(y - originY)));
    }

    /** Returns where on the grid a column is being sampled. */
    public int xOf(int column) {
        return originX + column * Grid.PIXEL;
    }

    public int yOf(int row) {
        return originY + row * Grid.PIXEL;
    }

    public void lookAt(Sample sample) {
        originX = left * Grid.PIXEL + sample.x();
        originY = top * Grid.PIXEL + sample.y();
    }
}
