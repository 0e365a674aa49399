package dev.mirante.formats.movie;

import dev.mirante.core.movie.Movie;
import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder.EncodedFrame;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/**
 * Encodes with JCodec, in the limited range of BT.709, which the stream states so that players show the colours that
 * were drawn. Colour is kept at half the resolution, so an odd side grows by a copy of its last pixel.
 */
final class Mp4Writer {
    /** Low enough that smooth shading shows no blocks. */
    private static final int QUANTIZER = 15;

    private static final int MACROBLOCK = 16;

    /** The number of BT.709 among H.264's primaries, transfer functions and matrices. */
    private static final int BT_709 = 1;

    private static final double RED = 0.2126;
    private static final double BLUE = 0.0722;

    /** JCodec keeps samples as signed bytes. */
    private static final int OFFSET = 128;

    private final H264Encoder encoder;
    private final MuxerTrack track;
    private final Picture picture;
    private final int framesPerSecond;
    private int written;

    private Mp4Writer(Movie movie, MP4Muxer muxer) {
        Size size = new Size(
                roundedUp(movie.size().width(), 2), roundedUp(movie.size().height(), 2));
        framesPerSecond = movie.framesPerSecond();
        encoder = new Encoder(size, framesPerSecond);
        track = muxer.addVideoTrack(Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
        // The encoder allows itself a byte for each pixel of this picture, which fine detail can pass: so it has spare
        // rows.
        picture = Picture.create(
                roundedUp(size.getWidth(), MACROBLOCK),
                2 * roundedUp(size.getHeight(), MACROBLOCK),
                ColorSpace.YUV420J);
    }

    /** An MP4 begins with the length of what follows, so it goes through a temporary file. */
    static void write(Movie movie, OutputStream out) throws IOException {
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("mirante", ".mp4"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(file));
            movie.play(new Mp4Writer(movie, muxer)::add);
            muxer.finish();
            Channels.newInputStream(file.position(0)).transferTo(out);
        }
    }

    private void add(Frame frame) {
        convert(frame);
        EncodedFrame encoded =
                encoder.encodeFrame(picture, ByteBuffer.allocate(2 * picture.getWidth() * picture.getHeight()));
        Packet.FrameType type = encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
        try {
            track.addFrame(Packet.createPacket(encoded.getData(), written, framesPerSecond, 1, written, type, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        written++;
    }

    private void convert(Frame frame) {
        byte[][] planes = picture.getData();
        int width = picture.getWidth();
        for (int y = 0; y < picture.getHeight() / 2; y += 2) {
            Cancellation.check();
            for (int x = 0; x < width; x += 2) {
                double blueness = 0;
                double redness = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int column = x + corner % 2;
                    int row = y + corner / 2;
                    int rgb = frame.pixelAt(Math.min(column, frame.width() - 1), Math.min(row, frame.height() - 1));
                    double red = ((rgb >> 16) & 255) / 255.0;
                    double blue = (rgb & 255) / 255.0;
                    double luma = RED * red + (1 - RED - BLUE) * ((rgb >> 8) & 255) / 255.0 + BLUE * blue;
                    planes[0][row * width + column] = (byte) (Math.round(16 + 219 * luma) - OFFSET);
                    blueness += (blue - luma) / (2 - 2 * BLUE) / 4;
                    redness += (red - luma) / (2 - 2 * RED) / 4;
                }
                int at = y / 2 * (width / 2) + x / 2;
                planes[1][at] = (byte) Math.round(224 * blueness);
                planes[2][at] = (byte) Math.round(224 * redness);
            }
        }
    }

    private static int roundedUp(int value, int step) {
        return (value + step - 1) / step * step;
    }

    /** Crops the picture to the movie's size, and states its colours and its level. */
    private static final class Encoder extends H264Encoder {
        private final Size size;
        private final int framesPerSecond;

        Encoder(Size size, int framesPerSecond) {
            super(new EvenQuality());
            this.size = size;
            this.framesPerSecond = framesPerSecond;
        }

        @Override
        public SeqParameterSet initSPS(Size padded) {
            SeqParameterSet sps = super.initSPS(size);
            long blocks = (sps.picWidthInMbsMinus1 + 1L) * (sps.picHeightInMapUnitsMinus1 + 1);
            // The limits of levels 4 and 5.2, in macroblocks to a frame and to a second.
            sps.levelIdc = blocks <= 8192 && blocks * framesPerSecond <= 245_760
                    ? 40
                    : blocks <= 36_864 && blocks * framesPerSecond <= 2_073_600 ? 52 : 62;
            sps.vuiParams = new VUIParameters();
            sps.vuiParams.videoSignalTypePresentFlag = true;
            sps.vuiParams.colourDescriptionPresentFlag = true;
            sps.vuiParams.colourPrimaries = BT_709;
            sps.vuiParams.transferCharacteristics = BT_709;
            sps.vuiParams.matrixCoefficients = BT_709;
            return sps;
        }
    }

    /** One quantizer throughout. It is asked after each macroblock, which is a chance to stop. */
    private static final class EvenQuality implements RateControl {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return QUANTIZER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            Cancellation.check();
            return 0;
        }
    }
}
