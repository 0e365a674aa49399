package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.math.Vec2;

/**
 * The coordinates in which a file holds a page, and how it writes its numbers.
 *
 * @param corner the least coordinates of the page
 * @param unit the length of their unit on the page
 * @param pageHeight the height of the page, in its own unit
 * @param isYUp whether y runs up
 * @param isFine whether numbers have more than four decimals
 */
record FileSpace(Vec2 corner, double unit, double pageHeight, boolean isYUp, boolean isFine) {
    static FileSpace ofSvg(Drawing drawing) {
        return drawing.coordinates()
                .map(own -> new FileSpace(own.bottomLeft(), own.unitInMillimeters(), drawing.height(), true, true))
                .orElse(new FileSpace(Vec2.ZERO, 1, drawing.height(), false, false));
    }

    static FileSpace ofDxf(Drawing drawing) {
        FileSpace own = ofSvg(drawing);
        // DXF has a list of units. Any other becomes millimetres, so that the size stays true.
        return DxfGroups.unitCode(own.unit()) != 0
                ? new FileSpace(own.corner(), own.unit(), drawing.height(), true, drawing.hasArcs())
                : new FileSpace(own.corner().times(own.unit()), 1, drawing.height(), true, true);
    }

    Vec2 point(Vec2 onPage) {
        return corner.plus(new Vec2(length(onPage.x()), length(isYUp ? pageHeight - onPage.y() : onPage.y())));
    }

    double length(double onPage) {
        return onPage / unit;
    }

    double middleY() {
        return corner.y() + length(pageHeight) / 2;
    }

    String number(double value) {
        return isFine ? Decimals.fine(value) : Decimals.fixed(value);
    }

    String brief(double value) {
        return isFine ? Decimals.fine(value) : Decimals.brief(value);
    }
}
