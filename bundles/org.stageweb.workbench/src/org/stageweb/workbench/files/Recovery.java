package org.stageweb.workbench.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;

/**
 * Keeps drafts of unsaved work, to offer them back after a crash. Each window writes to a folder of its own, which it
 * locks: a folder without a lock belongs to a window that has died.
 */
public final class Recovery {
    /** Unsaved work on a file. */
    public record Draft(Path original, Path copy) {}

    private static final int DELAY_MILLIS = 700;
    private static final String LOCK = "lock";
    private static final String ORIGIN = ".origin";
    private static final Path ROOT = UserState.get().folder().resolve("recovery");
    private static final Path OWN = ROOT.resolve(UUID.randomUUID().toString());
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Drafts").daemon().factory());
    private static final Map<Path, Supplier<String>> PENDING = new LinkedHashMap<>();
    private static final Map<Path, Path> RESTORED = new HashMap<>();
    private static Optional<FileChannel> lock = Optional.empty();

    private Recovery() {}

    /** Notes that a file has unsaved changes. Their text is asked for a moment later, on the UI thread. */
    public static void keep(Path file, Supplier<String> text) {
        if (PENDING.isEmpty()) {
            Display.getCurrent().timerExec(DELAY_MILLIS, Recovery::writePending);
        }
        PENDING.put(file, text);
    }

    /** Forgets a file's draft, because it was saved or its changes were given up. */
    public static void drop(Path file) {
        PENDING.remove(file);
        RESTORED.remove(file);
        WRITER.execute(() -> delete(copyOf(file)));
    }

    /** The draft that an editor must load in place of the file, if the user asked to have it back. */
    public static Optional<Path> restored(Path file) {
        return Optional.ofNullable(RESTORED.get(file));
    }

    /** The drafts that dead windows left. */
    public static List<Draft> abandoned() {
        List<Draft> drafts = new ArrayList<>();
        for (Path folder : list(ROOT)) {
            if (!folder.equals(OWN) && isAbandoned(folder)) {
                List<Draft> found = list(folder).stream()
                        .flatMap(file -> draftAt(file).stream())
                        .toList();
                drafts.addAll(found);
                if (found.isEmpty()) {
                    list(folder).forEach(file -> file.toFile().delete());
                    folder.toFile().delete();
                }
            }
        }
        return drafts;
    }

    /** Takes a draft over, for the next editor that opens its file. */
    public static void restore(Draft draft) {
        try {
            write(draft.original(), Files.readString(draft.copy()));
        } catch (IOException e) {
            throw InputException.cannot("restore", draft.copy(), e);
        }
        RESTORED.put(draft.original(), copyOf(draft.original()));
        discard(draft);
    }

    public static void discard(Draft draft) {
        delete(draft.copy());
    }

    /** Waits until the drafts on disk are as they should be. */
    public static void flush() {
        CompletableFuture.runAsync(() -> {}, WRITER).join();
    }

    private static void writePending() {
        PENDING.forEach((file, text) -> {
            try {
                String content = text.get();
                WRITER.execute(() -> {
                    try {
                        write(file, content);
                    } catch (IOException | InputException e) {
                        ILog.get().warn("No draft of " + file + " could be kept", e);
                    }
                });
            } catch (InputException e) {
                ILog.get().warn("The earlier draft of " + file + " stays", e);
            }
        });
        PENDING.clear();
    }

    private static synchronized void write(Path file, String content) throws IOException {
        if (lock.isEmpty()) {
            Files.createDirectories(OWN);
            lock = Optional.of(
                    FileChannel.open(OWN.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            lock.get().lock();
        }
        AtomicFiles.writeText(originOf(copyOf(file)), out -> out.write(file.toString()));
        AtomicFiles.writeText(copyOf(file), out -> out.write(content));
    }

    private static Path copyOf(Path file) {
        return OWN.resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    private static Path originOf(Path copy) {
        return Path.of(copy + ORIGIN);
    }

    private static Optional<Draft> draftAt(Path copy) {
        try {
            return Optional.of(new Draft(Path.of(Files.readString(originOf(copy))), copy));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static void delete(Path copy) {
        copy.toFile().delete();
        originOf(copy).toFile().delete();
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
