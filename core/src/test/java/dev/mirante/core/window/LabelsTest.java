package dev.mirante.core.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void everyAsciiCharacterLooksUnlikeTheOthersAndUnlikeAMissingOne(double ratio) {
        StrokeFont font = new StrokeFont(ratio);
        assertThat(IntStream.concat(IntStream.range(32, 127), IntStream.of('°', '語'))
                        .mapToObj(character -> Arrays.toString(font.coverage((char) character))))
                .doesNotHaveDuplicates();
    }

    @Test
    void longLinesBreakAtSpacesOrElseAnywhereAndLoseTheirAccents() {
        assertThat(Labels.wrapped("a pão de\nabcdefgh", 6)).containsExactly("a pao", "de", "abcdef", "gh");
    }

    @Test
    void aLabelFitsTheWidthThatItIsGiven() {
        assertThat(new Labels().of("word ".repeat(40), 1.25, 200).width()).isBetween(150, 200);
    }
}
