package org.stageweb.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;

/** JSON as every command prints it. */
public final class Json {
    private Json() {}

    /** Whole numbers have no decimals, and an undefined number is null. */
    public static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return value == (long) value ? new JsonPrimitive((long) value) : new JsonPrimitive(value);
    }

    public static void print(JsonElement json, PrintWriter out) {
        new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json, out);
        out.print('\n');
    }
}
