package dev.mirante.formats.obj;

import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.formats.text.FileName;
import dev.mirante.formats.text.Line;
import dev.mirante.math.Mat3;
import dev.mirante.math.Vec3;
import java.util.regex.Pattern;

/** A map statement of an MTL file: options, then the name of a picture. */
final class MtlMap {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.,]++([eE][-+]?[0-9]++)?");

    private final double[] scale = {1, 1, 1};
    private final double[] offset = {0, 0, 0};
    private final double[] bumpScale = {1};
    private final FileName picture;
    private boolean clamped;

    MtlMap(Line line) {
        while (readOption(line)) {}
        picture = FileName.restOf(line);
    }

    FileName picture() {
        return picture;
    }

    double bumpScale() {
        return bumpScale[0];
    }

    /** The options are given for a v that runs upwards, and ours runs down. */
    TextureMap on(Texture texture) {
        TextureMap.Wrap wrap = clamped ? TextureMap.Wrap.CLAMP : TextureMap.Wrap.REPEAT;
        Mat3 transform =
                Mat3.ofRows(new Vec3(scale[0], 0, offset[0]), new Vec3(0, scale[1], 1 - scale[1] - offset[1]), Vec3.Z);
        return TextureMap.of(texture).withWrap(wrap, wrap).withTransform(transform);
    }

    private boolean readOption(Line line) {
        if (line.take("-s")) {
            readNumbers(line, scale);
        } else if (line.take("-o")) {
            readNumbers(line, offset);
        } else if (line.take("-bm")) {
            readNumbers(line, bumpScale);
        } else if (line.take("-clamp")) {
            clamped = line.keyword().equals("on");
        } else if (line.take("-t") || line.take("-mm") || line.take("-boost") || line.take("-texres")) {
            readNumbers(line, new double[3]);
        } else if (line.take("-blendu")
                || line.take("-blendv")
                || line.take("-cc")
                || line.take("-imfchan")
                || line.take("-type")
                || line.take("-colorspace")) {
            line.word();
        } else {
            return false;
        }
        return true;
    }

    private static void readNumbers(Line line, double[] values) {
        for (int i = 0; i < values.length && NUMBER.matcher(line.peek()).matches(); i++) {
            values[i] = line.finiteNumber();
        }
    }
}
