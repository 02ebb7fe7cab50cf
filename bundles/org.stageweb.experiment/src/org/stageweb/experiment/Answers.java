package org.stageweb.experiment;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;

/** JSON as every command prints it, and as a study's folder keeps it. */
public final class Answers {
    private Answers() {}

    /** Whole numbers have no decimals, and an undefined number is null. */
    public static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return value == (long) value && Math.abs(value) < 1e15
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    public static String text(JsonElement json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    /** A study's answer, with its account and its notes. */
    public static JsonObject of(Report report) {
        JsonObject json = json(report.answer());
        Answer more = new Answer()
                .putTexts("account", report.account())
                .putTexts(
                        "notes",
                        report.notes().all().stream().map(Notes.Note::toString).toList());
        more.values().forEach((key, value) -> json.asMap().putIfAbsent(key, json(value)));
        return json;
    }

    private static JsonObject json(Answer answer) {
        JsonObject json = new JsonObject();
        answer.values().forEach((key, value) -> json.add(key, json(value)));
        return json;
    }

    private static JsonElement json(Answer.Value value) {
        return switch (value) {
            case Answer.Amount amount -> number(amount.value());
            case Answer.Flag flag -> new JsonPrimitive(flag.value());
            case Answer.Text text -> new JsonPrimitive(text.value());
            case Answer.Group group -> json(group.value());
            case Answer.Items items -> {
                JsonArray array = new JsonArray();
                items.values().forEach(item -> array.add(json(item)));
                yield array;
            }
        };
    }
}
