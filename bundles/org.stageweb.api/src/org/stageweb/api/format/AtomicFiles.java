package org.stageweb.api.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.stageweb.api.InputException;

/** Writes a file whole or not at all: a crash or a full disk leaves the old one in place. */
public final class AtomicFiles {
    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content<S> {
        /**
         * Writes it all. The sink is flushed and closed by the caller.
         *
         * @throws IOException to give up, which leaves the old file in place
         */
        void writeTo(S sink) throws IOException;
    }

    private AtomicFiles() {}

    /** Writes UTF-8 text. */
    public static void writeText(Path target, Content<Writer> content) {
        write(target, stream -> {
            Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /**
     * Writes bytes, making the folder if need be.
     *
     * @throws InputException if the file cannot be written, with the reason
     */
    public static void write(Path target, Content<OutputStream> content) {
        try {
            if (Files.isDirectory(target)) {
                throw InputException.in(target, "cannot write it: it is a folder");
            }
            boolean exists = Files.exists(target);
            if (exists && !Files.isRegularFile(target)) {
                throw InputException.in(target, "cannot write it: it is not an ordinary file");
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path file = exists ? target.toRealPath() : target.toAbsolutePath();
            if (!Files.isDirectory(file.getParent())) {
                Files.createDirectories(file.getParent());
            }
            replace(file, content);
        } catch (IOException e) {
            throw InputException.cannot("write", target, e);
        }
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path draft = file.resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(stream);
                stream.flush();
                channel.force(false);
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
