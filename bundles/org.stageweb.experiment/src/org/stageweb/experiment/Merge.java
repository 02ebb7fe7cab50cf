package org.stageweb.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;

/** Joins the shards of an experiment into the results that one run would have given. */
public final class Merge {
    private Merge() {}

    /**
     * @param partial whether to go on although shards are missing or unfinished
     * @throws InputException naming every foreign, doubled, missing and unfinished shard; nothing is then written
     */
    public static Results of(List<Path> shards, Path target, boolean partial, Notes notes) {
        Map<Path, Manifest> manifests = new LinkedHashMap<>();
        List<String> faults = new ArrayList<>();
        List<Path> started = shards.stream().filter(ResultsFolder::holdsResults).toList();
        if (started.isEmpty()) {
            throw InputException.in(shards.getFirst(), "this is not a results folder: it has no " + Manifest.FILE);
        }
        started.forEach(folder -> manifests.put(folder, Manifest.read(folder.resolve(Manifest.FILE))));
        Manifest common = commonest(manifests.values());
        TreeMap<Integer, List<Path>> byIndex = new TreeMap<>();
        for (Path folder : started) {
            Manifest manifest = manifests.get(folder);
            foreign(manifest, common)
                    .ifPresentOrElse(
                            reason -> faults.add(folder + " is foreign (" + reason + ")"),
                            () -> byIndex.computeIfAbsent(manifest.shard().index(), _ -> new ArrayList<>())
                                    .add(folder));
        }
        int count = common.shard().count();
        byIndex.forEach((index, folders) -> {
            if (folders.size() > 1) {
                faults.add("shard " + index + "/" + count + " is doubled (" + list(folders) + ")");
            }
        });
        List<String> gaps = gaps(byIndex, count);
        List<Path> strays =
                shards.stream().filter(folder -> !manifests.containsKey(folder)).toList();
        if (!strays.isEmpty()) {
            gaps.add("there are no results in " + list(strays));
        }
        if (partial) {
            gaps.forEach(gap -> notes.warn("The merge is partial: " + gap + "."));
        } else {
            faults.addAll(gaps);
        }
        if (!faults.isEmpty()) {
            throw new InputException("cannot merge: " + String.join("; ", faults));
        }
        try (ResultsFolder folder = ResultsFolder.open(target, common.forShard(Shard.WHOLE), notes)) {
            started.forEach(shard -> copy(Results.read(shard), folder));
            folder.sync();
            if (!common.isStudy()) {
                return ExperimentRun.finish(target, notes);
            }
        }
        return finishStudy(target, notes);
    }

    /** Only the study can make its report. It is conducted again, and finds its tasks done. */
    private static Results finishStudy(Path target, Notes notes) {
        Results merged = Results.read(target);
        if (!merged.isComplete()) {
            StudyFolder.writeUnfinished(
                    target,
                    "Only " + merged.doneCount() + " of the study's " + merged.plannedCount()
                            + " tasks are done. Running this folder into itself does the rest.");
            return merged;
        }
        try (ExperimentRun run =
                ExperimentRun.open(Experiment.load(target, Overrides.NONE, notes), target, Shard.WHOLE, notes)) {
            run.conduct(Runtime.getRuntime().availableProcessors(), _ -> {}, Optional.empty())
                    .flatMap(Conclusion::report)
                    .ifPresent(report -> notes.addAll(report.notes()));
        }
        return merged;
    }

    /** The experiment that most folders hold, so that the odd one out is blamed even if it comes first. */
    private static Manifest commonest(Collection<Manifest> manifests) {
        Map<Manifest, Integer> counts = new LinkedHashMap<>();
        for (Manifest manifest : manifests) {
            Manifest like = counts.keySet().stream()
                    .filter(known -> foreign(manifest, known).isEmpty())
                    .findFirst()
                    .orElse(manifest);
            counts.merge(like, 1, Integer::sum);
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static Optional<String> foreign(Manifest manifest, Manifest common) {
        int count = common.shard().count();
        return manifest.differenceFrom(common)
                .or(() -> manifest.shard().count() == count
                        ? Optional.empty()
                        : Optional.of("it is shard " + manifest.shard() + ", not one of " + count));
    }

    private static List<String> gaps(Map<Integer, List<Path>> byIndex, int count) {
        List<String> gaps = new ArrayList<>();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            gaps.add((missing.size() == 1 ? "shard " : "shards ") + Notes.list(missing)
                    + (missing.size() == 1 ? " is" : " are") + " missing");
        }
        for (List<Path> folders : byIndex.values()) {
            Results shard = Results.read(folders.getFirst());
            if (!shard.isComplete()) {
                gaps.add("shard " + shard.manifest().shard() + " is unfinished (" + shard.folder() + " has "
                        + shard.doneCount() + " of " + Notes.count(shard.plannedCount(), "run") + ")");
            }
        }
        return gaps;
    }

    private static String list(List<Path> folders) {
        return Notes.list(folders.stream().map(Path::toString).toList());
    }

    private static void copy(Results shard, ResultsFolder target) {
        shard.forEachOutcome(outcome -> {
            if (!target.held(outcome.row())) {
                if (!shard.manifest().isStudy() && shard.design().isDetailed() && !outcome.hasFailed()) {
                    String name = ResultsFolder.seriesFile(shard.design(), outcome.row());
                    AtomicFiles.write(
                            target.path().resolve(name),
                            out -> Files.copy(shard.folder().resolve(name), out));
                }
                target.append(outcome);
            }
        });
    }
}
