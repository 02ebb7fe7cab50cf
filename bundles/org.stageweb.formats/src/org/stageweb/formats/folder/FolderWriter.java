package org.stageweb.formats.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stageweb.api.InputException;

/**
 * Replaces the files of a web in a folder all at once, and leaves its other files alone. They are written to a hidden
 * draft, and one renaming makes that draft count: from then on {@link Folder} reads a file there in place of the old one,
 * so it does not matter when moving them out is cut short.
 */
final class FolderWriter {
    /** The hidden folder of files that count and are yet to be moved out. */
    static final String PENDING = ".stageweb-new";
    /** Added to a name, it marks a pending removal. */
    static final String REMOVED = ".removed";

    private FolderWriter() {}

    /**
     * @param obsolete the names of files to remove, unless they are written anew
     * @param content writes the files into the folder that it is given
     */
    static void replace(Path target, Collection<String> obsolete, Consumer<Path> content) {
        boolean existed = Files.isDirectory(target);
        try {
            Files.createDirectories(existed ? target.toRealPath() : target);
            moveOut(target);
            Path draft = Files.createDirectory(target.resolve(".stageweb-" + UUID.randomUUID()));
            try {
                write(draft, target, obsolete, content);
                Files.move(draft, target.resolve(PENDING), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException | RuntimeException e) {
                for (Path file : list(draft)) {
                    Files.delete(file);
                }
                Files.delete(draft);
                if (!existed && list(target).isEmpty()) {
                    Files.delete(target);
                }
                throw e;
            }
            moveOut(target);
        } catch (IOException e) {
            throw InputException.cannot("write", target, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("write", target, e.getCause());
        }
    }

    private static void write(Path draft, Path target, Collection<String> obsolete, Consumer<Path> content)
            throws IOException {
        try {
            content.accept(draft);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(draft.toString(), target.toString()), e);
        }
        for (Path file : list(draft)) {
            Path old = target.resolve(Folder.name(file));
            if (Files.exists(old)) {
                if (!Files.isRegularFile(old) || !Files.isWritable(old)) {
                    throw InputException.in(
                            old,
                            "cannot write it: " + (Files.isRegularFile(old) ? "permission denied" : "it is no file"));
                }
                if (old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(old));
                }
            }
        }
        for (String name : obsolete) {
            if (!Files.exists(draft.resolve(name))) {
                Files.createFile(draft.resolve(name + REMOVED));
            }
        }
    }

    private static void moveOut(Path target) throws IOException {
        Path pending = target.resolve(PENDING);
        if (Files.isDirectory(pending)) {
            for (Path file : list(pending)) {
                String name = Folder.name(file);
                if (name.endsWith(REMOVED)) {
                    Files.deleteIfExists(target.resolve(name.substring(0, name.length() - REMOVED.length())));
                    Files.delete(file);
                } else {
                    Files.move(file, target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
            Files.delete(pending);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
