package org.stageweb.experiment.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** Small scenarios, written to a folder. */
final class Scenarios {
    /** Two treatments at two sweep points on small random webs, with an analysis that makes a table. */
    static final String PAIRED = """
            <generator id="niche"><settings key="speciesCount" value="10"/><settings key="connectance" value="0.2"/></generator>
            <settings key="until" value="60"/>
            <settings key="every" value="5"/>
            <analyses id="persistence"/>
            <treatments name="weak"><settings key="interference" value="0"/></treatments>
            <treatments name="strong"><settings key="interference" value="2"/></treatments>
            <sweeps key="carryingCapacity" values="5 20"/>
            """;

    static final String TINY = """
            <generator id="niche"><settings key="speciesCount" value="8"/><settings key="connectance" value="0.2"/>
              <settings key="connectanceTolerance" value="0.1"/></generator>
            <settings key="until" value="2"/>
            <settings key="every" value="1"/>
            """;

    static final String PROBED = TINY + "<analyses id=\"test-probe\"/>";

    private Scenarios() {}

    static Path write(Path folder, String attributes, String body) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "test", ".scenario"),
                "<scenario:Scenario xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\""
                        + " xmlns:scenario=\"urn:stageweb:scenario:1\" " + attributes + ">" + body
                        + "</scenario:Scenario>");
    }

    static Path write(Path folder, int replicates, String body) throws IOException {
        return write(folder, "replicates=\"" + replicates + "\"", body);
    }

    /** Runs it to the end and returns the results folder. */
    static Path run(Path scenario, Path out, Object... flags) {
        invoke(scenario, out, flags).succeeded();
        return out;
    }

    static Invocation invoke(Path scenario, Path out, Object... flags) {
        return Invocation.of(Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(flags))
                .toArray());
    }

    static Csv replicates(Path folder) {
        return Csv.read(folder.resolve("replicates.csv"));
    }
}
