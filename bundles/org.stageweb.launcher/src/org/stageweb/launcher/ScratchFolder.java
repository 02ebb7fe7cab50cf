package org.stageweb.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder that Equinox insists on writing to. A process that is stopped by a signal cannot remove it, since Equinox
 * is still writing there as it dies, so later processes clear such folders away.
 */
record ScratchFolder(Path path) {
    private static final Pattern NAME = Pattern.compile("stageweb-(\\d{1,18})-\\d+");
    /** Its process may be alive but out of sight, in another container. */
    private static final Duration GRACE = Duration.ofDays(7);

    static ScratchFolder create() throws IOException {
        Path path =
                Files.createTempDirectory("stageweb-" + ProcessHandle.current().pid() + "-");
        try (DirectoryStream<Path> others = Files.newDirectoryStream(path.getParent(), "stageweb-*")) {
            for (Path other : others) {
                if (isAbandoned(other, Files.getOwner(path))) {
                    new ScratchFolder(other).delete();
                }
            }
        } catch (IOException | DirectoryIteratorException _) {
            // Tidying up after others is no reason to fail.
            return new ScratchFolder(path);
        }
        return new ScratchFolder(path);
    }

    private static boolean isAbandoned(Path folder, UserPrincipal user) throws IOException {
        Matcher name = NAME.matcher(folder.getFileName().toString());
        return name.matches()
                && Files.getLastModifiedTime(folder).toInstant().plus(GRACE).isBefore(Instant.now())
                && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)
                && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    void delete() {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException _) {
            // What is left goes with the next sweep.
            return;
        }
    }
}
