package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.frame.Passes;
import dev.mirante.core.frame.Screen;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.render.Frame;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.Buffers.Kind;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.projection.Viewport;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The passes of the OpenGL backend. Images stay on the graphics card from one to the next. */
final class GlPasses implements Passes {
    private final Images images = new Images();
    private final Cover cover = new Cover();
    private final Compositor compositor = new Compositor(cover);
    private final Filters filters = new Filters(images);
    private final HostPicture hostPicture = new HostPicture(images, cover);
    private final TilePainter painter;

    /** Draws what is seen through glass. */
    private BiConsumer<SurfaceJob, Buffers> behindGlass = this::drawBuffers;

    GlPasses(int largestTile) {
        painter = new TilePainter(largestTile, images);
    }

    @Override
    public void draw(SurfaceJob job, Frame target) {
        Set<Kind> kinds = EnumSet.of(Kind.COLOR, Kind.INK);
        if (target.has(Frame.Output.DEPTH)) {
            kinds.add(Kind.DEPTH);
        }
        if (target.has(Frame.Output.IDS)) {
            kinds.add(Kind.IDS);
        }
        boolean opaque = job.options().background().alpha() == 1;
        paint(job, kinds, false, tile -> {
            boolean finished = opaque && tile.ink() == null && tile.colors().samples() == 1;
            (finished ? tile.colors() : compositor.resolve(tile)).bindForReading(0);
            read(tile, job.view().viewport(), target);
        });
    }

    /** Copies a tile to a frame: its colours from the layer that is bound for reading, and then the other outputs. */
    private static void read(Tile tile, Viewport viewport, Frame target) {
        Viewport kept = tile.kept();
        int x = kept.x() - tile.drawn().x();
        int y = kept.y() - tile.drawn().y();
        setPacking(target.width(), viewport.x() + kept.x(), viewport.y() + kept.y());
        glReadPixels(x, y, kept.width(), kept.height(), GL_BGRA, Target.PACKED_ARGB, target.pixels());
        if (target.has(Frame.Output.DEPTH)) {
            tile.centers().bindForReading(0);
            glReadPixels(x, y, kept.width(), kept.height(), GL_RED, GL_FLOAT, target.depths());
        }
        if (target.has(Frame.Output.IDS)) {
            tile.centers().bindForReading(1);
            glReadPixels(x, y, kept.width(), kept.height(), GL_RED_INTEGER, GL_INT, target.ids());
        }
        setPacking(0, 0, 0);
    }

    private static void setPacking(int rowLength, int x, int y) {
        glPixelStorei(GL_PACK_ROW_LENGTH, rowLength);
        glPixelStorei(GL_PACK_SKIP_PIXELS, x);
        glPixelStorei(GL_PACK_SKIP_ROWS, y);
    }

    @Override
    public void draw(SurfaceJob job, Buffers target) {
        if (job.purpose() == DrawList.Purpose.BEHIND_GLASS) {
            behindGlass.accept(job, target);
        } else {
            drawBuffers(job, target);
        }
    }

    /** Plans a job, in which glass shows the host's picture instead of one of ours, and draws a part of it. */
    void draw(Supplier<SurfaceJob> planner, HostTarget host, boolean transparent) {
        behindGlass = (job, picture) -> {
            if (transparent && host.drawBuffer() != GL_NONE) {
                drawBuffers(job, Buffers.of(Map.of(Kind.DEPTH, picture.get(Kind.DEPTH))));
                hostPicture.take(host, job.options().exposure(), picture.get(Kind.COLOR));
            }
        };
        try {
            images.freeUnused();
            painter.paint(planner.get(), host, transparent);
        } finally {
            behindGlass = this::drawBuffers;
        }
    }

    private void drawBuffers(SurfaceJob job, Buffers target) {
        Viewport viewport = job.view().viewport();
        paint(job, target.kinds(), true, tile -> {
            Viewport kept = tile.kept();
            for (Kind kind : target.kinds()) {
                images.drawTo(
                        target.get(kind),
                        new Viewport(viewport.x() + kept.x(), viewport.y() + kept.y(), kept.width(), kept.height()));
                compositor.copy(tile, kind, viewport);
            }
        });
    }

    private void paint(SurfaceJob job, Set<Kind> kinds, boolean linear, Consumer<Tile> sink) {
        images.freeUnused();
        painter.paint(job, kinds, linear, sink);
    }

    @Override
    public void compute(Formula formula, Image target, Viewport area) {
        images.drawTo(target, area);
        filters.use(formula, -area.x(), -area.y(), 1);
        cover.draw();
    }

    @Override
    public void develop(Formula formula, Frame target, Viewport area) {
        for (int y = 0; y < area.height(); y += painter.tileSize()) {
            for (int x = 0; x < area.width(); x += painter.tileSize()) {
                Viewport piece = TilePainter.within(area, x, y, painter.tileSize());
                Target picture = compositor.picture(piece);
                filters.use(formula, x, y, 1);
                cover.draw();
                picture.bindForReading(0);
                setPacking(target.width(), area.x() + x, area.y() + y);
                glReadPixels(0, 0, piece.width(), piece.height(), GL_BGRA, Target.PACKED_ARGB, target.pixels());
                setPacking(0, 0, 0);
            }
        }
    }

    @Override
    public void free(Image image) {
        images.free(image);
    }

    Screen screenOf(Destination destination) {
        return new Screen() {
            @Override
            public void draw(SurfaceJob job) {
                paint(
                        job,
                        EnumSet.of(Kind.COLOR, Kind.INK),
                        false,
                        tile -> compositor.show(tile, job.view().viewport(), destination));
            }

            @Override
            public void develop(Formula formula, Viewport area) {
                filters.use(formula, -area.x(), destination.height() - area.y(), -1);
                cover.draw(area, destination);
            }

            @Override
            public void overlay(Frame picture, int x, int y) {
                compositor.show(
                        picture,
                        new Viewport(x, y, picture.width(), picture.height()),
                        destination,
                        painter.tileSize());
            }
        };
    }

    @Override
    public void close() {
        painter.delete();
        hostPicture.delete();
        compositor.delete();
        filters.delete();
        cover.delete();
        images.delete();
    }
}
