package dev.mirante.formats.threemf;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.formats.Fuzzing;
import dev.mirante.formats.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

/** A checksum would stop nearly every change to a zip, so what is not a zip is taken for the XML, and is zipped here. */
class ThreeMfFuzzTest extends Fuzzing {
    static List<byte[]> seeds() {
        String resources = "<basematerials id='2'><base displaycolor='#FF000080'/></basematerials>"
                + "<m:colorgroup id='3'><m:color color='#00FF00'/></m:colorgroup><m:texture2d id='4' path='/a.png'/>"
                + "<m:texture2dgroup id='5' texid='4'><m:tex2coord u='0' v='1'/></m:texture2dgroup>"
                + "<m:compositematerials id='6' matid='2' matindices='0 0'><m:composite values='1 2'/></m:compositematerials>"
                + "<m:multiproperties id='7' pids='6 3 5' blendmethods='multiply'><m:multi pindices='0'/></m:multiproperties>"
                + Packages.square(
                        "id='8' pid='2'",
                        Packages.triangle("pid='7' p1='0'") + Packages.triangle("paint_color='0C481'"))
                + "<object id='1'><components><component objectid='8' transform='1 0 0 0 1 0 0 0 1 1 2 3'/></components></object>";
        String settings = "<config><object id='1'><part id='8'><metadata key='extruder' value='2'/></part>"
                + "<volume firstid='0'><metadata key='volume_type' value='ModelPart'/></volume></object></config>";
        return List.of(
                Packages.zip(Packages.ROOT, Packages.plain()),
                Packages.model("unit='inch'", resources, Packages.ITEM).getBytes(StandardCharsets.UTF_8),
                settings.getBytes(StandardCharsets.UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1);
        byte[] file = switch (start) {
            case "PK" -> bytes;
            case "<c" -> Packages.zip(Packages.ROOT, Packages.plain(), "Metadata/model_settings.config", bytes);
            default -> Packages.zip(Packages.ROOT, bytes, "a.png", Samples.picture("png", -1, 0));
        };
        checkLoadsOrIsRefused(write("a.3mf", file));
    }
}
