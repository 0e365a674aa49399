package dev.mirante.ktx;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.TextureFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class KtxFuzzTest {
    static List<byte[]> seeds() {
        return Stream.of("etc1s", "etc1s-gray", "uastc", "uastc-zstd", "rgb-zstd")
                .map(KtxTest::picture)
                .toList();
    }

    @MethodSource("seeds")
    @FuzzTest
    void aPictureHasItsStatedSizeOrIsRefused(byte[] bytes) {
        KtxFormat format = new KtxFormat();
        try {
            TextureFormat.Size size = format.size(new ByteArrayInputStream(bytes));
            if ((long) size.width() * size.height() <= 1 << 16) {
                assertThat(format.read(new ByteArrayInputStream(bytes)).width()).isEqualTo(size.width());
            }
        } catch (IOException e) {
            assertThat(FileException.of(Path.of("a.ktx2"), e).reason()).hasLineCount(1);
        }
    }
}
