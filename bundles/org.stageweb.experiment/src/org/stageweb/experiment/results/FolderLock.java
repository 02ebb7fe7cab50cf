package org.stageweb.experiment.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;

/** The right to write a folder. The system takes it back when the process ends, so a kill leaves no stale lock. */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".lock";

    /** Closing any channel to a file drops the process's locks on it, so a held one must not be opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path key;
    private final FileChannel channel;

    private FolderLock(Path key, FileChannel channel) {
        this.key = key;
        this.channel = channel;
    }

    /**
     * Makes the folder if need be, and locks it.
     *
     * @throws InputException if it cannot be written, or is being written
     */
    public static FolderLock take(Path folder, Notes notes) {
        try {
            Path key = Files.createDirectories(folder).toRealPath();
            if (!HELD.add(key)) {
                throw busy(folder);
            }
            FolderLock lock;
            try {
                lock = new FolderLock(
                        key, FileChannel.open(key.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            } catch (IOException e) {
                HELD.remove(key);
                throw e;
            }
            if (!lock.acquire(notes)) {
                lock.close();
                throw busy(folder);
            }
            return lock;
        } catch (IOException e) {
            throw InputException.cannot("write", folder, e);
        }
    }

    private boolean acquire(Notes notes) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // Some cluster file systems are mounted without locks.
            notes.warn("This file system has no locks, so take care that nothing else writes " + key + ".");
            return true;
        }
    }

    private static InputException busy(Path folder) {
        return InputException.in(folder, "another run is writing this folder; wait for it, or choose another folder");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.cannot("unlock", key, e);
        } finally {
            HELD.remove(key);
        }
    }
}
