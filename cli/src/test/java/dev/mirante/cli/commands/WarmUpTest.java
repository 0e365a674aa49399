package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void goesOnWhileFramesGetFaster() {
        double[] millis = {80, 40, 30, 30, 30, 20, 20.5, 19.8, 20, 20};

        assertThat(roundsNeeded(millis, new double[millis.length])).isEqualTo(9);
    }

    @Test
    void steadyFramesAreNotEnoughWhileTheJitIsAtWork() {
        double[] millis = {30, 30, 30, 30, 30, 30, 20, 20, 20, 20, 20};
        double[] compiling = {1, 0.9, 0, 0.9, 0.8, 0.5, 0.2, 0.01, 0, 0.02, 0};

        assertThat(roundsNeeded(millis, compiling)).isEqualTo(10);
    }

    @Test
    void roundsThatAnotherProgramSlowsDoNotProlongIt() {
        double[] millis = {20, 35, 20, 50, 20};

        assertThat(roundsNeeded(millis, new double[millis.length])).isEqualTo(4);
    }

    private static int roundsNeeded(double[] millis, double[] compiling) {
        WarmUp.Plateau plateau = new WarmUp.Plateau();
        int rounds = 0;
        for (; !plateau.isReached(); rounds++) {
            plateau.add(millis[rounds], compiling[rounds]);
        }
        return rounds;
    }
}
