package org.stageweb.api;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Bad input: something the user can mend. The message is shown as it stands, with no stack trace, so it names the
 * place and the cause.
 */
public class InputException extends RuntimeException {
    /** A fault in words for the user. Where a file is to blame, use {@link #in} or {@link #at}. */
    public InputException(String message) {
        super(message);
    }

    /** A fault in words for the user, with the exception that revealed it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault in a file as a whole. */
    public static InputException in(Path file, String cause) {
        return new InputException(file + ": " + cause);
    }

    /** A fault at a line of a file, counted from 1. */
    public static InputException at(Path file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    /** A file that could not be read or written, with the system's reason in plain words. */
    public static InputException cannot(String verb, Path file, IOException failure) {
        String reason = switch (failure) {
            case NoSuchFileException _ -> "there is no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case CharacterCodingException _ -> "it is not UTF-8 text";
            case FileAlreadyExistsException e -> e.getFile() + " is in the way";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> String.valueOf(failure.getMessage());
        };
        return new InputException(file + ": cannot " + verb + " it: " + reason, failure);
    }

    /** The same fault, with the place where it was met put in front. */
    public InputException within(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
