package org.stageweb.papers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.study.Report;
import org.stageweb.engine.Installation;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/** Runs a paper's experiments into one folder, and sets what they measured beside what was published. */
public final class Reproduction {
    public static final String CLAIMS = "claims.csv";

    private static final List<Paper> PAPERS = List.of(new Bland(), new Nonaka(), new DeRoos(), new Fujiwara());

    /**
     * How much of a paper to run.
     *
     * @param quick only the main experiment, and by default at a small size
     * @param variantReplicates the size of every other experiment, where 0 leaves them out; by default each has its
     *     own, which shrinks in proportion if the main one is made smaller
     */
    public record Scope(boolean quick, OptionalInt variantReplicates) {}

    /** One experiment, which is saved as a scenario beside its results folder. */
    public record Part(String name, Experiment experiment, Path folder) {}

    private final Paper paper;

    private final List<Part> parts = new ArrayList<>();

    /**
     * Prepares it, and writes nothing yet.
     *
     * @throws InputException for an unknown paper, or a folder that holds something else
     */
    public Reproduction(String paperId, Path folder, Scope scope, Overrides overrides, Notes notes) {
        paper = PAPERS.stream()
                .filter(known -> known.id().equalsIgnoreCase(paperId))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown("paper", paperId, ids())
                                .getMessage() + " There are: " + String.join(", ", ids())));

        for (Variant study : paper.studies()) {
            int size = size(study, scope, overrides);
            if (size > 0) {
                Scenario scenario =
                        ModelFiles.loadScenario(Installation.examples().resolve(paper.id() + ".scenario"));
                study.change().accept(scenario);
                Experiment experiment =
                        Experiment.of(scenario, Optional.empty(), overrides.withReplicates(size), notes);
                Path results =
                        folder.resolve(paper.id() + (Variant.MAIN.equals(study.name()) ? "" : "-" + study.name()));
                ResultsFolder.requireUsable(results, experiment.manifest());
                parts.add(new Part(study.name(), experiment, results));
            }
        }
        if (Files.exists(folder.resolve(CLAIMS))
                && !ResultsFolder.holdsResults(parts.getFirst().folder())) {
            throw InputException.in(folder, "it holds other results (" + CLAIMS + "); choose another folder");
        }
    }

    /** The ids of the papers. */
    public static List<String> ids() {
        return PAPERS.stream().map(Paper::id).toList();
    }

    private int size(Variant study, Scope scope, Overrides overrides) {
        int full = paper.studies().getFirst().replicates();
        int main = overrides.replicates().orElse(scope.quick() ? paper.quickReplicates() : full);
        if (Variant.MAIN.equals(study.name())) {
            return main;
        }
        long inProportion = Math.ceilDiv((long) study.replicates() * Math.min(main, full), full);
        return scope.variantReplicates().orElse(scope.quick() ? 0 : (int) inProportion);
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    /**
     * Runs or resumes each part, then fills in the report.
     *
     * @param runner runs one part
     */
    public List<Claim> run(Function<Part, Results> runner, Report report) {
        parts.forEach(Reproduction::saveScenario);
        Map<String, Evidence> evidence = new LinkedHashMap<>();
        for (Part part : parts) {
            evidence.put(
                    part.name(), new Evidence(Optional.of(new Evidence.Ran(part.experiment(), runner.apply(part)))));
        }
        Claims claims = new Claims();
        paper.judge(name -> evidence.getOrDefault(name, Evidence.NONE), claims);
        new PaperReport(paper, evidence, claims.all()).fill(report);
        return claims.all();
    }

    /** A copy for the user, who may have changed it since, so it is never written twice. */
    private static void saveScenario(Part part) {
        Path file = part.folder().resolveSibling(part.folder().getFileName() + ".scenario");
        if (!Files.exists(file)) {
            AtomicFiles.writeText(
                    file, out -> out.write(part.experiment().manifest().scenario()));
        }
    }

    /** How many values agree, and how many lie in range. Second readings are counted apart. */
    public static String verdict(List<Claim> claims) {
        List<Claim> second = claims.stream()
                .filter(claim -> claim.basis() == Claim.Basis.SECOND_READING)
                .toList();
        List<Claim> first =
                claims.stream().filter(claim -> !second.contains(claim)).toList();
        long uncounted = first.stream()
                .filter(claim -> !claim.basis().canConfirm() && !claim.agrees().is(false))
                .count();
        return "Against the paper, " + counts(first, Claim::agrees, "agree", "disagree")
                + (uncounted == 0 ? "" : ", " + uncounted + " of them because they could confirm nothing")
                + (second.isEmpty()
                        ? ""
                        : ". Under second readings, " + counts(second, Claim::agrees, "agree", "disagree"))
                + ". Against the independent implementation, "
                + counts(claims, Claim::inRange, "are in range", "are outside it") + ".";
    }

    private static String counts(List<Claim> claims, Function<Claim, Claim.Check> check, String yes, String no) {
        long passed = claims.stream().map(check).filter(found -> found.is(true)).count();
        long failed =
                claims.stream().map(check).filter(found -> found.is(false)).count();
        return passed + " of " + claims.size() + " values " + yes + ", " + failed + " " + no + " and "
                + (claims.size() - passed - failed) + " are not judged";
    }
}
