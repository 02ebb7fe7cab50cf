package org.stageweb.workbench.files;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;

/** What is remembered from one start to the next. Windows may share the file, so each change starts from the disk. */
public final class UserState {
    private static final String RECENT = "recent";
    private static final int RECENT_KEPT = 10;
    private static final UserState INSTANCE = new UserState();

    private final Path folder = new File(Platform.getInstanceLocation().getURL().getPath())
            .toPath()
            .toAbsolutePath()
            .normalize();
    private final Path file = folder.resolve("workbench.properties");
    private final Properties values = new Properties();

    private UserState() {
        load();
    }

    public static UserState get() {
        return INSTANCE;
    }

    /** The folder for state, unsaved work and the user's copies of the examples. */
    public Path folder() {
        return folder;
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public void put(String key, String value) {
        load();
        values.setProperty(key, value);
        try {
            AtomicFiles.writeText(file, out -> values.store(out, null));
        } catch (InputException e) {
            ILog.get().warn(e.getMessage());
        }
    }

    /** Those of the stored paths that still exist. */
    public List<Path> paths(String key) {
        return text(key)
                .orElse("")
                .lines()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    public void putPaths(String key, List<Path> paths) {
        put(key, paths.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    public List<Path> recent() {
        load();
        return paths(RECENT);
    }

    public void addRecent(Path opened) {
        putPaths(
                RECENT,
                Stream.concat(Stream.of(opened), recent().stream())
                        .distinct()
                        .limit(RECENT_KEPT)
                        .toList());
    }

    /** Where to offer to put a new file: beside the user's latest own file, or else in their home. */
    public Path workFolder() {
        return recent().stream()
                .filter(path -> !path.startsWith(folder))
                .map(Path::getParent)
                .filter(Objects::nonNull)
                .filter(Files::isWritable)
                .findFirst()
                .orElseGet(() -> Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))));
    }

    private void load() {
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                ILog.get().warn(file + " is unreadable, so the workbench starts afresh", e);
            }
        }
    }
}
