package org.stageweb.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where things are.
 *
 * @param home the installation, which may be read-only
 * @param state the user's own folder: plug-ins, and the workbench's recent files and unsaved work
 */
record Folders(Path home, Path state) {
    static Folders find() {
        Path user = variable("HOME")
                .filter(_ -> File.separatorChar == '/')
                .orElseGet(() -> Path.of(System.getProperty("user.home")));
        return new Folders(
                Path.of(System.getProperty("stageweb.home")).toAbsolutePath().normalize(),
                variable("STAGEWEB_STATE").orElse(user.resolve(".stageweb")));
    }

    Path userDropins() {
        return state.resolve("dropins");
    }

    /** The folders of added plug-ins, from the most particular to the most general. */
    List<Path> plugins() {
        List<Path> folders = new ArrayList<>();
        variable("STAGEWEB_PLUGINS").ifPresent(folders::add);
        variable("STAGEWEB_DROPINS").ifPresent(folders::add);
        folders.add(userDropins());
        folders.add(home.resolve("dropins"));
        return folders;
    }

    private static Optional<Path> variable(String name) {
        String value = System.getenv().getOrDefault(name, "");
        return value.isEmpty()
                ? Optional.empty()
                : Optional.of(Path.of(value).toAbsolutePath().normalize());
    }
}
