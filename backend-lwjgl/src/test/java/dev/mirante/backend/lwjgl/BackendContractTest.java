package dev.mirante.backend.lwjgl;

import dev.mirante.testkit.BackendContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BackendContractTest {
    @TestFactory
    Stream<DynamicTest> openGlKeepsTheContract() {
        return BackendContract.tests(OpenGl.backend());
    }
}
