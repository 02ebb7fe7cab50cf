package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** The invented models with Rpath's results, and short ways to run and change them. */
final class Models {
    private Models() {}

    static Path folder(String name) {
        return name.length() == 1
                ? Places.checkout()
                        .resolve("tests/org.stageweb.ecopath.tests/cases")
                        .resolve(name)
                : Places.shared("ecopath/real/" + name);
    }

    static Web web(String name) {
        return read(folder(name), new Notes());
    }

    static Web read(Path source, Notes notes) {
        return WebFiles.read(source, Map.of(), notes);
    }

    /** A run of Ecosim with a row for each of 10 years. */
    static Setup setup(Web web, String... settings) {
        Setup setup = new Replicate(Webs.plan(web, "ecosim", "until=10", "every=1"), 1, 1).setup(Progress.NONE);
        for (String setting : settings) {
            setup = setup.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return setup;
    }

    static Setup with(Setup setup, String event, String... settings) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> values.put(pair[0], pair[1]));
        return setup.withEvent(event, "", values);
    }

    static int node(Web web, String name) {
        return web.find(name).orElseThrow();
    }

    /** A copy with some of one node's traits typed; NaN blanks one. */
    static Web typed(Web web, String node, Map<String, Double> values) {
        WebBuilder changed = web.toBuilder();
        values.forEach((trait, value) -> changed.nodeTraits().set(trait, node(web, node), value));
        return changed.build();
    }

    static Balance balance(Web web) {
        return Balance.of(web, true, new Notes());
    }

    static void assertClose(double expected, double actual, double relative, String what) {
        assertEquals(expected, actual, relative * Math.abs(expected) + 1e-12, what);
    }

    static void assertClose(double[] expected, double[] actual, double relative, String what) {
        assertEquals(expected.length, actual.length, what);
        for (int i = 0; i < expected.length; i++) {
            assertClose(expected[i], actual[i], relative, what + " [" + i + "]");
        }
    }

    static void assertSays(Object text, String... parts) {
        for (String part : parts) {
            assertTrue(text.toString().contains(part), "'" + part + "' is missing from: " + text);
        }
    }
}
