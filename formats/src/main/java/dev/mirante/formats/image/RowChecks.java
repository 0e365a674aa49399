package dev.mirante.formats.image;

import dev.mirante.core.work.Cancellation;
import java.awt.image.BufferedImage;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadProgressListener;
import javax.imageio.event.IIOReadUpdateListener;

/** Ends a decoder's work when that is cancelled. A few bytes can stand for many rows, so its stream is not enough. */
final class RowChecks implements IIOReadProgressListener, IIOReadUpdateListener {
    static void addTo(ImageReader reader) {
        RowChecks checks = new RowChecks();
        reader.addIIOReadProgressListener(checks);
        reader.addIIOReadUpdateListener(checks);
    }

    @Override
    public void imageUpdate(
            ImageReader source, BufferedImage image, int x, int y, int w, int h, int dx, int dy, int[] bands) {
        Cancellation.check();
    }

    @Override
    public void imageProgress(ImageReader source, float percentageDone) {
        Cancellation.check();
    }

    @Override
    public void sequenceStarted(ImageReader source, int minIndex) {}

    @Override
    public void sequenceComplete(ImageReader source) {}

    @Override
    public void imageStarted(ImageReader source, int imageIndex) {}

    @Override
    public void imageComplete(ImageReader source) {}

    @Override
    public void thumbnailStarted(ImageReader source, int imageIndex, int thumbnailIndex) {}

    @Override
    public void thumbnailProgress(ImageReader source, float percentageDone) {}

    @Override
    public void thumbnailComplete(ImageReader source) {}

    @Override
    public void readAborted(ImageReader source) {}

    @Override
    public void passStarted(
            ImageReader r, BufferedImage i, int pass, int min, int max, int x, int y, int dx, int dy, int[] b) {}

    @Override
    public void passComplete(ImageReader source, BufferedImage image) {}

    @Override
    public void thumbnailPassStarted(
            ImageReader r, BufferedImage i, int pass, int min, int max, int x, int y, int dx, int dy, int[] b) {}

    @Override
    public void thumbnailUpdate(
            ImageReader r, BufferedImage i, int x, int y, int w, int h, int dx, int dy, int[] bands) {}

    @Override
    public void thumbnailPassComplete(ImageReader source, BufferedImage thumbnail) {}
}
