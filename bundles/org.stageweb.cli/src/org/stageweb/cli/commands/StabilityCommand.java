package org.stageweb.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.cli.Json;
import org.stageweb.cli.RunOptions;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Find the equilibrium that a run approaches, and say whether it is stable.")
public final class StabilityCommand extends Subcommand {
    private static final int DIGITS = 6;
    private static final double FAR = 0.5;

    @Parameters(paramLabel = "WEB", description = "A .foodweb, a web folder, or any file that can be imported.")
    Path web = Path.of("");

    @Mixin
    FindingsOutput output = new FindingsOutput();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        Findings findings = output.run(options.replicate(web, List.of("stability"), notes), notes, err);
        print(notes, err);
        if (output.json) {
            Json.print(json(findings), out);
        } else {
            text(findings, out);
        }
        return 0;
    }

    private static double metric(Findings findings, String name) {
        return findings.metrics().getOrDefault(name, Double.NaN);
    }

    private static String verdict(Findings findings) {
        return findings.verdicts().getOrDefault("equilibrium", "");
    }

    /** Here {@code stable} is a property of the equilibrium, so it does not change with the length of the run. */
    private static JsonObject json(Findings findings) {
        JsonObject json = new JsonObject();
        json.addProperty("stable", metric(findings, "locally_stable") == 1);
        json.addProperty("verdict", verdict(findings));
        json.addProperty("reached", metric(findings, "equilibrium_reached") == 1);
        json.add("distance", Json.number(metric(findings, "equilibrium_distance")));
        json.add("jacobian", eigenvalue(findings, "jacobian"));
        json.add("communityMatrix", eigenvalue(findings, "community_matrix"));
        json.add("structureMatrix", eigenvalue(findings, "structure_matrix"));
        json.add("multiplier", Json.number(metric(findings, "multiplier")));
        json.add("period", Json.number(metric(findings, "forcing_period")));
        json.add("equilibrium", column(findings, "equilibrium", "equilibrium"));
        json.add("selfEffects", column(findings, "self_effects", "self_effect"));
        return json;
    }

    private static JsonObject eigenvalue(Findings findings, String matrix) {
        JsonObject json = new JsonObject();
        json.add("real", Json.number(metric(findings, matrix + "_real")));
        json.add("imaginary", Json.number(metric(findings, matrix + "_imaginary")));
        return json;
    }

    /** A table's numbers, by the name in its first column. */
    private static JsonObject column(Findings findings, String tableName, String column) {
        JsonObject json = new JsonObject();
        for (Table table : findings.tables()) {
            if (table.name().equals(tableName)) {
                int place = table.columns().indexOf(column);
                table.rows()
                        .forEach(row -> json.add(
                                row.getFirst(),
                                Json.number(Numbers.parse(row.get(place)).orElse(Double.NaN))));
            }
        }
        return json;
    }

    private static void text(Findings findings, PrintWriter out) {
        double multiplier = metric(findings, "multiplier");
        String subject = Double.isNaN(multiplier)
                ? "equilibrium"
                : "state that repeats every " + Numbers.text(metric(findings, "forcing_period"), DIGITS)
                        + " time units";
        out.println(
                switch (verdict(findings)) {
                    case "stable" -> "Stable: small disturbances of the " + subject + " fade.";
                    case "unstable" -> "Unstable: small disturbances of the " + subject + " grow.";
                    case "neutral" -> "Neutral: some disturbances of the " + subject + " neither grow nor fade.";
                    default -> "No equilibrium was found, so there are no eigenvalues.";
                });
        double distance = metric(findings, "equilibrium_distance");
        if (Double.isNaN(distance)) {
            return;
        }
        out.println(
                distance < FAR
                        ? "The run ends within " + Numbers.text(100 * distance, 2) + "% of it."
                        : "The run ends far from it.");
        out.println();
        if (!Double.isNaN(multiplier)) {
            out.println("Largest multiplier of one period: " + Numbers.text(multiplier, DIGITS));
        }
        out.println("Dominant eigenvalues, per unit time:");
        line(findings, "jacobian", "  Jacobian          ", out);
        line(findings, "community_matrix", "  Community matrix  ", out);
        line(findings, "structure_matrix", "  Structure matrix  ", out);
        if (metric(findings, "locally_stable") == 1 && metric(findings, "community_matrix_real") > 0) {
            out.println("With each species' stages held in fixed shares it would be unstable: the changing stage"
                    + " structure is what keeps it stable.");
        }
    }

    private static void line(Findings findings, String matrix, String label, PrintWriter out) {
        double real = metric(findings, matrix + "_real");
        double imaginary = metric(findings, matrix + "_imaginary");
        if (!Double.isNaN(real)) {
            out.println(label
                    + Numbers.text(real, DIGITS)
                    + (imaginary > 0 ? " +/- " + Numbers.text(imaginary, DIGITS) + "i" : ""));
        }
    }
}
