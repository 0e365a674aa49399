package dev.mirante.backend.awt;

import dev.mirante.core.EngineOptions;
import dev.mirante.testkit.BackendContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SoftwareContractTest {
    @TestFactory
    Stream<DynamicTest> theTiledRasterizerKeepsTheContract() {
        return BackendContract.tests(EngineOptions.DEFAULT);
    }

    @TestFactory
    Stream<DynamicTest> theReferenceRasterizerKeepsTheContract() {
        return BackendContract.tests(EngineOptions.DEFAULT.withRasterizer("reference"));
    }
}
