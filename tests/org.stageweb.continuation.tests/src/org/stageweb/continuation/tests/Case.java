package org.stageweb.continuation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** A web with a model and settings, on which commands are run. */
record Case(Path folder, List<Object> arguments) {
    /** What {@code continue} answered, and wrote. */
    record Outcome(JsonObject json, String err, Path folder) {
        List<JsonObject> points() {
            return json.getAsJsonArray("points").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .toList();
        }

        String account() {
            return String.join(
                    " ",
                    json.getAsJsonArray("account").asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
        }

        Csv table(String name) {
            return Csv.read(folder.resolve(name + ".csv"));
        }

        /** The points are these and no others, and every branch was followed to its end. */
        Outcome has(String kinds, double... values) {
            String found = json.get("points") + "\n" + err;
            assertEquals(
                    kinds,
                    String.join(
                            " ",
                            points().stream()
                                    .map(point -> point.get("kind").getAsString())
                                    .toList()),
                    found);
            for (int i = 0; i < values.length; i++) {
                assertEquals(
                        values[i],
                        points().get(i).get("value").getAsDouble(),
                        1e-6 * Math.min(1, Math.abs(values[i]) + 0.1),
                        found);
            }
            assertTrue(json.get("complete").getAsBoolean(), err);
            return this;
        }
    }

    /**
     * @param nodes such as {@code "plant=1 grazer=0.5"}, with their starting values
     * @param links such as {@code "grazer>plant"}
     */
    static Case web(Path folder, String nodes, String links) {
        StringBuilder table = new StringBuilder("node,role,initial\n");
        for (String node : nodes.split(" ")) {
            String[] parts = node.split("=");
            boolean eats = (" " + links).contains(" " + parts[0] + ">");
            table.append(parts[0] + (eats ? ",consumer," : ",producer,") + parts[1] + "\n");
        }
        write(folder.resolve("web/nodes.csv"), table.toString());
        write(
                folder.resolve("web/links.csv"),
                "consumer,resource\n" + links.replace('>', ',').replace(' ', '\n') + "\n");
        return new Case(folder, List.of(folder.resolve("web")));
    }

    static Case of(Path folder, Object... arguments) {
        return new Case(folder, List.of(arguments));
    }

    /** Under these equations, with a semicolon between statements. */
    Case typed(String statements) {
        Path file = folder.resolve("typed.equations");
        write(file, "model typed\n" + statements.replace("; ", "\n") + "\n");
        return with("--model", file);
    }

    Case with(Object... more) {
        List<Object> all = new ArrayList<>(arguments);
        all.addAll(List.of(more));
        return new Case(folder, all);
    }

    Invocation command(String name) {
        List<Object> all = new ArrayList<>(List.of(name));
        all.addAll(arguments);
        return Invocation.of(all.toArray());
    }

    Outcome vary(String... ranges) {
        Path out = folder.resolve(
                "out" + Integer.toHexString(List.of(arguments, List.of(ranges)).hashCode()));
        Case all = with("--json", "--out", out);
        for (String range : ranges) {
            all = all.with("--vary", range);
        }
        Invocation done = all.command("continue").succeeded();
        return new Outcome(JsonParser.parseString(done.out()).getAsJsonObject(), done.err(), out);
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
