package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** The exported script, in real R, against our own trajectory. */
class RExportTest {
    private static final int NO_DESOLVE = 3;

    @TempDir
    Path folder;

    private Csv inR(Path script) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                "Rscript",
                "-e",
                "if (!requireNamespace('deSolve', quietly = TRUE)) quit(status = " + NO_DESOLVE + ")",
                "-e",
                "options(warn = 2); source('model.R'); write.csv(trajectory, stdout(), row.names = FALSE)");
        command.environment().put("LC_ALL", "C.UTF-8");
        Process process;
        try {
            process = command.directory(script.getParent().toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return Assumptions.abort("not run: R is not installed");
        }
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Assumptions.assumeTrue(process.waitFor() != NO_DESOLVE, "not run: R lacks the package deSolve");
        assertEquals(0, process.exitValue(), out);
        return Csv.parse(out);
    }

    private void assertSameInR(Path web, Path model, Object... flags) throws Exception {
        Path script = folder.resolve("model.R");
        Invocation.of(Stream.concat(Stream.of("export-r", web, "--model", model, "--out", script), Stream.of(flags))
                        .toArray())
                .succeeded();
        Csv ours = Invocation.of(Stream.concat(
                                Stream.of("simulate", web, "--model", model, "--tolerance", 1e-11), Stream.of(flags))
                        .toArray())
                .csv();
        Typed.assertSame(ours, inR(script), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            equations/seasons,                  seasons,       65,  5
            equations/stage-biomass,            stage-biomass, 20,  10
            cases/atn-small-web,                atn,           120, 40
            cases/de-roos-2021-assembly,        de-roos-2021,  1,   0.5
            cases/fujiwara-2016-structured-small, fujiwara-2016, 6, 2.5
            cases/nonaka-2021-linked,           nonaka-2021,   100, 45
            """)
    void rGivesOurTrajectory(String web, String model, double until, double every) throws Exception {
        assertSameInR(
                Places.checkout().resolve("tests").resolve(web),
                Typed.gallery(model),
                "--until",
                until,
                "--every",
                every);
    }

    @Test
    void namesStayNamesAndEveryFormIsTranslated() throws Exception {
        Path web = Files.createDirectory(folder.resolve("web"));
        String odd = "\"a\"\"); stop('x') \\ \u00e9 @web@\"";
        Files.writeString(
                web.resolve("nodes.csv"), "node,species,stage,c\n" + odd + ",weed,1,\nfry,fish,1,0.4\nadult,fish,2,\n");
        Files.writeString(web.resolve("links.csv"), "consumer,resource\nfry," + odd + "\nadult,fry\nadult,adult\n");
        Path model = Files.writeString(
                folder.resolve("odd.equations"),
                RandomModel.text(7).replace("B' = change", "").replace("Q' =", "web q =") + """
                trait c = 0.2 "a name of R's; stop('x')"
                parameter function = 2
                parameter max = 1
                parameter \u03bc = function / 10
                node exp = exp(-B) + -2 ^ 2 + (-2) ^ 2 - (1 - t) - 2 ^ -1 ^ 2 / (2 / 3) + t %% 100 + max * highest(stages, stage)
                B' = B * (tanh(change + exp) - c - \u03bc * B) * (not 0 / 0 > 1)
                Q' = tanh(q) + 1 - Q
                every 1: Q = Q + sum(nodes, B)
                every 1.5: B = B / 2 for consumers
                """);
        assertSameInR(web, model, "--until", 4, "--every", 1, "--set", "function=3");
    }

    @Test
    void whatTheScriptCannotHoldIsRefused() {
        Path lake = Places.example("lake.foodweb");
        Invocation.of("export-r", lake, "--model", "atn").refusedWith("only a model typed as equations");
        Invocation.of("export-r", lake, "--model", Typed.gallery("atn"), "--event", "harvest")
                .refusedWith("events");
    }
}
