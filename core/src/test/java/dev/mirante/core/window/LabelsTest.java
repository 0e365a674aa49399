package dev.mirante.core.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Color;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
    private static final String MISSING = "語";

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void everyAsciiCharacterLooksUnlikeTheOthersAndUnlikeAMissingOne(double ratio) {
        assertThat(IntStream.concat(IntStream.range(32, 127), ("°" + MISSING).chars())
                        .mapToObj(character -> look(Character.toString(character), ratio)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "aàáâãäåāăąæcçćčdďđðeèéêëēėęěgğiìíîïīıjlłnñńňoòóôõöøőœrřsśşšșßtťțþuùúûüūůűyýÿzźżžếệở",
                "AÀÁÂÃÄÅĀĂĄÆCÇĆČDĎĐEÈÉÊËĒĖĘĚGĞIÌÍÎÏİLŁNÑŃŇOÒÓÔÕÖØŐŒRŘSŚŞŠTŤÞUÙÚÛÜŮŰYÝZŹŻŽ",
                "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏ",
                "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџѓќѕАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІЇҐЎЂЈЉЊЋЏ"
            })
    void theLettersOfAnAlphabetCanBeToldApart(String alphabet) {
        assertThat(Stream.of((alphabet + MISSING).split("", 0))
                        .collect(Collectors.groupingBy(letter -> look(letter, 1)))
                        .values())
                .filteredOn(alike -> alike.size() > 1)
                .isEmpty();
    }

    @Test
    void anAccentTakesNoCellOfItsOwnAndNorDoesHalfASurrogatePair() {
        assertThat(look("Joa\u0303o", 1)).isEqualTo(look("João", 1)).isNotEqualTo(look("Joao", 1));
        assertThat(look("\ud83d\ude00", 1)).isEqualTo(look(MISSING, 1));
    }

    @Test
    void longLinesBreakAtSpacesOrElseAnywhere() {
        assertThat(Label.of("a pão de\nabcdefgh", TextStyle.DEFAULT, 1, 7 * 9, 0)
                        .lines())
                .map(line -> String.join("", line))
                .containsExactly("a pão", "de", "abcdef", "gh");
    }

    @Test
    void aLabelFitsTheWidthThatItIsGiven() {
        assertThat(Label.of("word ".repeat(40), TextStyle.DEFAULT, 1.25, 200, 0).width())
                .isBetween(150, 200);
    }

    @Test
    void textHasItsSizeAndItsColours() {
        TextStyle style =
                TextStyle.OUTLINED.withSize(100).withColor(Color.srgb(0xff8000)).withOutline(Color.srgb(0xff));
        Frame picture = whole(Label.of("I", style, 1, 1000, 0));
        int[] middle = IntStream.range(0, picture.height())
                .map(y -> picture.pixelAt(picture.width() / 2, y))
                .toArray();
        assertThat(IntStream.of(middle).filter(pixel -> pixel == 0xFFFF8000).count())
                .isBetween(60L, 68L);
        assertThat(middle).contains(0xFF0000FF).startsWith(0).endsWith(0);
    }

    @Test
    void aPartOfALabelIsThatPartOfTheWhole() {
        Label label = Label.of("Ёжик\nв тумане", TextStyle.OUTLINED.withSize(30), 1, 1000, 0.5);
        Frame whole = whole(label);
        Frame part = label.paint(new Viewport(41, 17, 50, 40));
        assertThat(part.pixels())
                .contains(0xFFFFFFFF)
                .isEqualTo(IntStream.range(0, 50 * 40)
                        .map(i -> whole.pixelAt(41 + i % 50, 17 + i / 50))
                        .toArray());
    }

    private static String look(String text, double ratio) {
        return Arrays.toString(
                whole(Label.of(text, TextStyle.DEFAULT, ratio, 1000, 0)).pixels());
    }

    private static Frame whole(Label label) {
        return label.paint(Viewport.of(label.width(), label.height()));
    }
}
