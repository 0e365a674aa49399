package dev.mirante.explain.figure;

import dev.mirante.core.drawing.Pen;
import dev.mirante.core.scene.Color;

/** What each kind of line looks like, in millimetres. Widths differ too, so that a figure survives a grey print. */
final class Pens {
    static final Color BLUE = Color.srgb(0x1c5fb8);
    static final Color ORANGE = Color.srgb(0xd95f00);
    static final Color RED = Color.srgb(0xc0182c);
    static final Color GREEN = Color.srgb(0x1a7f45);
    static final Color GRAY = Color.srgb(0x666666);

    static final Pen MODEL = Pen.of(Color.BLACK, 0.35);
    static final Pen FINE_MODEL = Pen.of(Color.BLACK, 0.15);
    static final Pen HIDDEN = Pen.of(Color.srgb(0xaaaaaa), 0.18);
    static final Pen VOLUME = Pen.of(BLUE, 0.25);
    static final Pen PROJECTOR = Pen.of(Color.srgb(0x8fb0dc), 0.15);
    static final Pen WINDOW = Pen.of(ORANGE, 0.4);
    static final Pen CENTER_LINE = Pen.of(ORANGE, 0.15);
    static final Pen BEFORE = Pen.of(Color.srgb(0xc4c4c4), 0.25);
    static final Pen AXIS = Pen.of(GRAY, 0.15);
    static final Pen FRAME = Pen.of(GREEN, 0.3);
    static final Pen FOLLOWED = Pen.of(RED, 0.45);

    private Pens() {}

    /** Returns the pen for the part of something that is clipped away. Nothing else is dashed. */
    static Pen clipped(Pen kept) {
        return Pen.of(kept.color().equals(Color.BLACK) ? GRAY : kept.color(), Math.max(0.12, 0.55 * kept.width()))
                .withDashes(1, 0.7);
    }
}
