package org.stageweb.experiment.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.solver.RunFailure;

/** A results folder that this process alone may write. */
public final class ResultsFolder implements Outcomes, AutoCloseable {
    public static final String REPLICATES = "replicates.csv";
    public static final String FIGURES = "figures";

    /** Written last, so it marks a finished folder. */
    public static final String REPORT = "report.html";

    private static final Pattern OURS = Pattern.compile("(?i).*\\.csv|report\\.html|journal\\.bin|figures|slurm");
    private static final Pattern DRAFT = Pattern.compile("\\.[0-9a-f]{1,16}\\.part");

    /** Kept while the question that replaces its own may still prove to be bad input. */
    private static final String REPLACED_JOURNAL = ".replaced";

    private final Path path;
    private final FolderLock lock;
    private final Journal journal;
    private final boolean fresh;
    private final boolean made;
    private final BitSet done = new BitSet();
    private int failed;
    private long[] offsets = new long[0];
    private final boolean firstFormat;
    private final Optional<Manifest> replaced;

    private ResultsFolder(Path path, Manifest manifest, FolderLock lock, boolean made) throws IOException {
        this.made = made;
        this.path = path;
        this.lock = lock;
        replaced = Optional.of(path)
                .filter(ResultsFolder::holdsResults)
                .filter(_ -> isReplaced(path, manifest))
                .map(_ -> Manifest.read(path.resolve(Manifest.FILE)));
        if (replaced.isPresent()) {
            if (Files.exists(path.resolve(Journal.FILE))) {
                Files.move(
                        path.resolve(Journal.FILE),
                        path.resolve(REPLACED_JOURNAL),
                        StandardCopyOption.REPLACE_EXISTING);
            }
            Files.deleteIfExists(path.resolve(Manifest.FILE));
        }
        fresh = !holdsResults(path);
        firstFormat = !fresh && Manifest.read(path.resolve(Manifest.FILE)).format() == 1;
        for (Path folder : List.of(path, path.resolve(FIGURES))) {
            for (String name : names(folder, DRAFT)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        // The same experiment may have gained a title or a figure.
        if (!firstFormat) {
            manifest.write(path.resolve(Manifest.FILE));
        }
        long length = Journal.scan(path.resolve(Journal.FILE), 0, (outcome, offset) -> {
            note(outcome.row(), offset);
            done.set(outcome.row());
            failed += outcome.hasFailed() ? 1 : 0;
        });
        journal = new Journal(path.resolve(Journal.FILE), length);
    }

    private synchronized void note(int row, long offset) {
        if (row >= offsets.length) {
            offsets = Arrays.copyOf(offsets, Math.max(row + 1, offsets.length * 3 / 2));
        }
        offsets[row] = offset;
    }

    private synchronized long offset(int row) {
        return offsets[row];
    }

    /** Whether it was begun by the first release, which recorded neither each node nor the content of plug-ins. */
    public boolean isFirstFormat() {
        return firstFormat;
    }

    /** Whether it holds another question's results from a study that replaces its own. */
    private static boolean isReplaced(Path path, Manifest manifest) {
        String mark = manifest.study().mark();
        if (mark.isEmpty() || !Files.exists(path.resolve(mark))) {
            return false;
        }
        if (!holdsResults(path)) {
            return true;
        }
        Manifest held = Manifest.read(path.resolve(Manifest.FILE));
        return held.study().id().equals(manifest.study().id())
                && held.differenceFrom(manifest).isPresent();
    }

    public static boolean holdsResults(Path folder) {
        return Files.isRegularFile(folder.resolve(Manifest.FILE));
    }

    /**
     * Opens a new folder, or one that holds a part of the same experiment.
     *
     * @throws InputException if it holds something else or is being written; it is then left untouched
     */
    public static ResultsFolder open(Path path, Manifest manifest, Notes notes) {
        requireUsable(path, manifest);
        boolean made = !Files.exists(path);
        FolderLock lock = FolderLock.take(path, notes);
        try {
            // Another process may have come and gone since the first look.
            requireUsable(path, manifest);
            return new ResultsFolder(path, manifest, lock, made);
        } catch (IOException e) {
            lock.close();
            throw InputException.cannot("write", path, e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Refuses a folder that holds another experiment, or files that results could overwrite. */
    public static void requireUsable(Path path, Manifest manifest) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw InputException.in(path, "this is a file; results need a folder");
        }
        if (isReplaced(path, manifest)) {
            return;
        }
        List<String> inTheWay = names(path, OURS);
        if (holdsResults(path)) {
            Manifest held = Manifest.read(path.resolve(Manifest.FILE));
            Optional<String> difference = held.differenceFrom(manifest);
            if (difference.isPresent()) {
                throw InputException.in(
                        path,
                        "it holds a different " + (manifest.isStudy() ? "study" : "experiment") + " ("
                                + difference.get() + "); choose another folder");
            }
            if (!held.shard().equals(manifest.shard())) {
                throw InputException.in(
                        path,
                        "it holds " + part(held.shard()) + ", not " + part(manifest.shard())
                                + "; choose another folder");
            }
        } else if (!inTheWay.isEmpty()) {
            throw InputException.in(
                    path,
                    "it holds " + (inTheWay.contains(REPORT) ? "other results, or " : "")
                            + "files that results could overwrite (" + Notes.list(inTheWay)
                            + "); choose a new or empty folder");
        }
    }

    private static String part(Shard shard) {
        return Shard.WHOLE.equals(shard) ? "the whole experiment" : "shard " + shard;
    }

    /** The names in a folder that match a pattern, sorted. */
    public static List<String> names(Path folder, Pattern pattern) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(pattern.asMatchPredicate())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", folder, e);
        }
    }

    /** Text made safe as part of a file's name. */
    public static String fileName(String text) {
        String name = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        return name.substring(0, Math.min(name.length(), 60)).replaceAll("^-|-$", "");
    }

    /** The file that holds the time series of a run of a {@link Design#isDetailed detailed} design. */
    public static String seriesFile(Design design, int row) {
        return design.rows() == 1 ? "series.csv" : fileName("series-" + (row + 1) + "-" + design.label(row)) + ".csv";
    }

    public Path path() {
        return path;
    }

    @Override
    public boolean held(int row) {
        return done.get(row);
    }

    @Override
    public int heldCount() {
        return done.cardinality();
    }

    @Override
    public int heldFailures() {
        return failed;
    }

    @Override
    public Outcome read(int row) {
        try {
            return journal.read(offset(row));
        } catch (IOException e) {
            throw new RunFailure(
                    String.valueOf(InputException.cannot("read", path.resolve(Journal.FILE), e)
                            .getMessage()),
                    e);
        }
    }

    @Override
    public boolean append(Outcome outcome) {
        try {
            long offset = journal.append(outcome);
            note(outcome.row(), offset);
            return offset >= 0;
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    @Override
    public void sync() {
        try {
            journal.sync();
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private RunFailure cannotWrite(IOException failure) {
        return new RunFailure(
                InputException.cannot("write", path.resolve(Journal.FILE), failure)
                                .getMessage() + ". What is done is kept; make room and run it again to resume",
                failure);
    }

    /** Takes back what was written to a new folder, so that the mended scenario can use it. */
    public void discardIfFresh(Design design) {
        if (fresh) {
            try {
                journal.close();
                for (int row = 0; design.isDetailed() && row < design.rows(); row++) {
                    Files.deleteIfExists(path.resolve(seriesFile(design, row)));
                }
                Files.delete(path.resolve(Journal.FILE));
                Files.delete(path.resolve(Manifest.FILE));
                replaced.ifPresent(earlier -> earlier.write(path.resolve(Manifest.FILE)));
                if (Files.exists(path.resolve(REPLACED_JOURNAL))) {
                    Files.move(path.resolve(REPLACED_JOURNAL), path.resolve(Journal.FILE));
                }
            } catch (IOException e) {
                throw InputException.cannot("clear", path, e);
            }
        }
    }

    @Override
    public void close() {
        try (lock) {
            journal.close();
            Files.deleteIfExists(path.resolve(REPLACED_JOURNAL));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        if (made && names(path, Pattern.compile(".*")).equals(List.of(FolderLock.FILE))) {
            path.resolve(FolderLock.FILE).toFile().delete();
            path.toFile().delete();
        }
    }
}
