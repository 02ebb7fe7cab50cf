package org.stageweb.cli;

import com.google.gson.JsonElement;
import java.io.PrintWriter;
import org.stageweb.experiment.Answers;

/** JSON as every command prints it. */
public final class Json {
    private Json() {}

    /** Whole numbers have no decimals, and an undefined number is null. */
    public static JsonElement number(double value) {
        return Answers.number(value);
    }

    public static void print(JsonElement json, PrintWriter out) {
        out.print(Answers.text(json));
    }
}
