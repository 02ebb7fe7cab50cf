package org.stageweb.fitting.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** A folder in which a test writes a web, a model and tables, and runs commands on them. */
final class Site {
    private final Path folder;
    private Path out;
    private int studies;

    Site(Path folder) {
        this.folder = folder;
        out = folder;
    }

    /** A bar ends a line. */
    Path write(String name, String text) {
        Path file = folder.resolve(name);
        AtomicFiles.writeText(file, sink -> sink.write(text.replace('|', '\n')));
        return file;
    }

    /** Lynx eat hare. */
    Path pair(double hare, double lynx) {
        write("pair/links.csv", "consumer,resource|Lynx,Hare");
        write("pair/nodes.csv", "name,initial|Hare," + hare + "|Lynx," + lynx);
        return folder.resolve("pair");
    }

    /** Runs a study into a new folder. A text is cut at its spaces, and a tilde then stands for one. */
    Invocation study(Object... parts) {
        out = folder.resolve("results" + ++studies);
        return command(parts, "--json --out", out);
    }

    static Invocation command(Object[] first, Object... more) {
        List<Object> words = new ArrayList<>();
        for (Object[] parts : List.of(first, more)) {
            for (Object part : parts) {
                if (part instanceof String text) {
                    List.of(text.split(" ")).forEach(word -> words.add(word.replace('~', ' ')));
                } else {
                    words.add(part);
                }
            }
        }
        return Invocation.of(words.toArray());
    }

    static Csv simulate(Object... parts) {
        return command(new Object[] {"simulate"}, parts).succeeded().csv();
    }

    JsonObject answer(Object... parts) {
        return json(study(parts));
    }

    static JsonObject json(Invocation done) {
        return JsonParser.parseString(done.succeeded().out()).getAsJsonObject();
    }

    /** A file of the latest study. */
    Path result(String name) {
        return out.resolve(name);
    }

    Csv table(String name) {
        return Csv.read(result(name + ".csv"));
    }

    static double number(JsonObject json, String... path) {
        JsonObject inner = json;
        for (int i = 0; i < path.length - 1; i++) {
            inner = inner.getAsJsonObject(path[i]);
        }
        return inner.get(path[path.length - 1]).getAsDouble();
    }
}
