package dev.mirante.cli.viewer;

import java.util.List;

/** Choices that one key goes round: a small letter forwards, and its capital back. */
final class Ring {
    private Ring() {}

    static int stepOf(char key) {
        return Character.isUpperCase(key) ? -1 : 1;
    }

    static <E extends Enum<E>> E next(E present, char key) {
        return next(List.of(present.getDeclaringClass().getEnumConstants()), present, key);
    }

    static <T> T next(List<T> choices, T present, char key) {
        return choices.get(Math.floorMod(choices.indexOf(present) + stepOf(key), choices.size()));
    }
}
