package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
    private static final String AT_ORIGIN = "--camera=lookat eye=0,0,0 target=0,0,-1";
    private static final String FRUSTUM = "--projection=frustum left=-1 right=1 bottom=-1 top=1 near=1 far=3";

    @Test
    void jsonHoldsTheMatricesByRowsAndAPointInEverySpace() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM, "--point=-1,1,-2");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("{\"view\": [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], ")
                .contains(
                        "[0.0, 0.0, -2.0, -3.0], [0.0, 0.0, -1.0, 0.0]], \"steps\": [{\"name\": \"T(-eye)\", \"matrix\": [[")
                .contains("{\"world\": [-1.0, 1.0, -2.0], \"eye\": [-1.0, 1.0, -2.0], \"clip\": [-1.0, 1.0, 1.0, 2.0],"
                        + " \"ndc\": [-0.5, 0.5, 0.5], \"pixel\": [50.0, 25.0], \"depth\": 0.75, \"outcode\": 0,"
                        + " \"visible\": true}");
    }

    @Test
    void aPointOutsideKeepsItsPixelAndOneBehindTheEyeHasNone() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM, "--point=4,0,-2", "--point=0,0,2");

        assertThat(run.out())
                .contains("\"pixel\": [300.0, 50.0], \"depth\": 0.75, \"outcode\": 2, \"visible\": false")
                .contains("\"ndc\": null, \"pixel\": null, \"depth\": null, \"outcode\": 31, \"visible\": false");
    }

    @Test
    void aCurvedLensHasPixelsButNoClipSpace() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, "--projection=equirect", "--point=5,0,0");

        assertThat(run.out())
                .contains("\"projection\": null", "\"clip\": null, \"ndc\": null, \"pixel\": [150.0, 50.0]")
                .contains("\"outcode\": null, \"visible\": true");
    }

    @Test
    void theTableFollowsFoleysExampleStepByStep() {
        Run run = Run.of(
                "explain",
                "--camera=vrc vrp=-2,0,-2 vpn=1,0,1 vup=0,1,0 prp=2,0,2 prp-space=world window=-2,2,-4,2 front=0 back=-10",
                "--point=1,2,-1");

        assertThat(run.out().replaceAll(" +", " "))
                .contains("Kind of view: two-point", "Step 1: T(-VRP)")
                .contains("after R 1.4142 2.0000 2.8284", "after SH 1.4142 2.5000 -2.8284")
                .contains("after Sper 0.2555 0.3011 -0.1807", "(outside right, top, near)", "visible no");
    }

    @Test
    void aWrongSpecIsABadArgument() {
        Run run = Run.of("explain", "--projection=perspective fov=50");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'fovy'").hasLineCount(1);
    }
}
