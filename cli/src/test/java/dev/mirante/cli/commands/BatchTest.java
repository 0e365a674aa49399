package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    @Test
    void goesOnAfterABadFileAndEndsWithACount() throws IOException {
        Path bad = Samples.write(in, "bad.obj", "v 0 0 0\nf 1 2 3\n");
        Path good = Samples.write(in, "good.obj", Samples.SQUARE);

        Run run = Run.of("render", bad, in.resolve("missing.obj"), good, "--size", "8x8", "-o", out + "/new/");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("bad.obj: line 2"),
                        line -> assertThat(line).contains("missing.obj: no such file"),
                        line -> assertThat(line).isEqualTo("mirante: drew 1 of 3 models; 2 failed"));
        assertThat(Samples.namesIn(out.resolve("new"))).containsExactly("good.png");
    }

    @Test
    void noTwoModelsOfAFolderShareAPicture() throws IOException {
        for (String name : List.of("a/part.obj", "b/PART.obj", "b/part.obj.obj", "lone.OBJ", ".hidden.obj", "a.txt")) {
            Samples.write(in, name, Samples.SQUARE);
        }

        Run run = Run.of("render", in, "--size", "8x8", "-o", out);

        assertThat(run).isEqualTo(new Run(0, "", "mirante: drew 4 of 4 models\n"));
        assertThat(Samples.namesIn(out))
                .containsExactly("PART.obj-2.png", "lone.png", "part.obj-3.png", "part.obj.png");
    }

    @Test
    void aPictureDoesNotReplaceTheTextureOfALaterModel() throws IOException {
        Path texture = in.resolve("a.png");
        Run.of("render", Samples.write(in, "a.obj", Samples.SQUARE), "--size", "4x4", "-o", texture);
        byte[] before = Files.readAllBytes(texture);
        Samples.write(in, "b.mtl", "newmtl hide\nmap_Kd a.png\n");
        Samples.write(in, "b.obj", "mtllib b.mtl\nusemtl hide\n" + Samples.SQUARE);

        Run run = Run.of("render", in, "--size", "8x8", "-o", in);

        assertThat(run.err()).contains("a.png: the output may not be one of the inputs", "drew 1 of 2");
        assertThat(texture).hasBinaryContent(before);
    }

    @Test
    void theFormatAndFoldersForDepthsCanBeChosen() throws IOException {
        Path model = Samples.write(in, "a.obj", Samples.SQUARE);

        Run.of("render", model, "--size", "8x8", "-o", out, "--format", "jpg", "--depth", out, "--ids", out);

        assertThat(Samples.namesIn(out)).containsExactly("a.depth.npy", "a.ids.npy", "a.jpg");
    }

    @Test
    void aMisspeltCameraIsReportedOnceAndBeforeAnyWork() throws IOException {
        Samples.write(in, "a.obj", Samples.SQUARE);
        Samples.write(in, "b.obj", Samples.SQUARE);

        Run run = Run.of("render", in, "--camera", "orbt", "-o", out + "/new/");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1);
        assertThat(out).isEmptyDirectory();
    }
}
