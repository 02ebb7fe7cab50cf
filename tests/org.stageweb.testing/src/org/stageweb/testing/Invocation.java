package org.stageweb.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.Arrays;
import org.stageweb.cli.Cli;

/** What a command printed and returned. */
public record Invocation(int status, String out, String err) {
    /** Runs {@code stageweb} with these arguments inside this process. */
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(Arrays.stream(arguments).map(String::valueOf).toList(), out, err);
        return new Invocation(status, out.toString(), err.toString());
    }

    public Invocation succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    /** Asserts bad input: status 2, no data, and one line that holds all these parts. */
    public void refusedWith(String... parts) {
        assertEquals(2, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String part : parts) {
            assertTrue(err.contains(part), "'" + part + "' is missing from: " + err);
        }
    }

    public Csv csv() {
        return Csv.parse(succeeded().out);
    }
}
