package dev.mirante.effects;

import dev.mirante.testkit.EffectContract;
import dev.mirante.testkit.ShadingContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractsTest {
    @TestFactory
    Stream<DynamicTest> everyShadingModelKeepsTheContract() {
        return ShadingContract.tests("toon", "unlit", "flat", "gouraud", "phong", "pbr");
    }

    @TestFactory
    Stream<DynamicTest> everyEffectKeepsTheContract() {
        return EffectContract.tests("fog", "outline", "ambient-occlusion", "bloom", "depth-of-field f-number=0.05");
    }
}
