package org.stageweb.formats.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;

/** A file of text whose encoding has been worked out. Every reader of text gets its characters here. */
public record TextFile(Path path, Charset charset) {
    /** How much of a text is looked at to recognise it. */
    public static final int HEAD_BYTES = 32 * 1024;

    private static final char MARK = '\uFEFF';
    private static final char UNKNOWN = '\uFFFD';
    private static final String WESTERN = "windows-1252";
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");

    /** Receives the lines of a file. */
    @FunctionalInterface
    public interface LineAction {
        void accept(long number, String line);
    }

    /** Checks the whole file, and says so if the encoding is a guess. */
    public static TextFile open(Path path, Reading reading) {
        try {
            Limits.requireSize(path, Files.size(path));
            TextFile file = glance(path, reading);
            if (file.decodesCleanly()) {
                return file;
            }
            String given = reading.get(Options.ENCODING);
            if (!given.isEmpty() || !file.charset.equals(StandardCharsets.UTF_8)) {
                throw InputException.at(
                        path,
                        file.firstLineWith(UNKNOWN),
                        "this is not " + file.charset + " text; name its character set with --encoding");
            }
            boolean mixed = file.isMostlyUtf8();
            reading.notes()
                    .warn(path.getFileName() + " is not UTF-8 (line " + file.firstLineWith(UNKNOWN) + "), so "
                            + (mixed ? "its stray bytes were" : "it was") + " read as " + WESTERN
                            + ". If names look wrong, give its character set with --encoding.");
            return new TextFile(path, mixed ? new PatchedUtf8(Charset.forName(WESTERN)) : Charset.forName(WESTERN));
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    /** Judges by the first bytes alone, which is enough to recognise a format. */
    public static TextFile glance(Path path, Reading reading) {
        byte[] head = firstBytes(path, 512);
        String given = reading.get(Options.ENCODING);
        return new TextFile(path, marked(head).orElseGet(() -> given.isEmpty() ? unmarked(head) : named(given)));
    }

    public static byte[] firstBytes(Path path, int count) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    /** The start of a file; empty for a folder or for a file that is not text. */
    public static String headOf(Path path, Reading reading) {
        return Files.isRegularFile(path) ? glance(path, reading).head() : "";
    }

    /** The start of the text; empty if the file is not text. */
    public String head() {
        String head = new String(firstBytes(path, HEAD_BYTES), charset).replace(String.valueOf(MARK), "");
        return head.replaceFirst("\0++$", "").indexOf('\0') >= 0 ? "" : head;
    }

    private static Optional<Charset> marked(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE")) {
            return Optional.of(start.startsWith("\0\0", 2) ? StandardCharsets.UTF_32LE : StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (start.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_32BE);
        }
        return start.startsWith("\u00EF\u00BB\u00BF") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** UTF-16 without a mark shows in the zero half of its digits, delimiters and Latin letters. */
    private static Charset unmarked(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 16 <= head.length) {
            return declared(head);
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** The encoding that an XML file declares. Editors often leave "UTF-16" standing in a file they save otherwise. */
    private static Charset declared(byte[] head) {
        Matcher declaration = XML_ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
        boolean usable = declaration.lookingAt()
                && !declaration.group(1).toUpperCase(Locale.ROOT).startsWith("UTF");
        return usable ? Charset.forName(declaration.group(1), StandardCharsets.UTF_8) : StandardCharsets.UTF_8;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.equalsIgnoreCase("macintosh") ? "MacRoman" : name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "unknown encoding '" + name + "'; usual ones are UTF-8, UTF-16, windows-1252 and MacRoman", e);
        }
    }

    private boolean decodesCleanly() throws IOException {
        try (Reader in = new InputStreamReader(Files.newInputStream(path), charset.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException _) {
            return false;
        }
    }

    /** Text in a code page seldom forms valid UTF-8 by chance. */
    private boolean isMostlyUtf8() throws IOException {
        long balance = 0;
        char[] buffer = new char[HEAD_BYTES];
        try (Reader in = new InputStreamReader(Files.newInputStream(path), charset)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    balance += buffer[i] == UNKNOWN ? -1 : buffer[i] > Byte.MAX_VALUE ? 1 : 0;
                }
            }
        }
        return balance >= 0;
    }

    private long firstLineWith(char wanted) throws IOException {
        try (LineNumberReader in = new LineNumberReader(new InputStreamReader(Files.newInputStream(path), charset))) {
            int next = in.read();
            while (next >= 0 && next != wanted) {
                next = in.read();
            }
            return in.getLineNumber() + 1L;
        }
    }

    /** All the text, without the byte-order mark. */
    public String whole() {
        try {
            return new String(Files.readAllBytes(path), charset).replaceFirst("^" + MARK + "++", "");
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    /** The characters, without the byte-order mark. */
    public MeteredReader reader() throws IOException {
        return characters(Files.newInputStream(path), charset);
    }

    /** The characters of a stream, without the byte-order mark. */
    public static MeteredReader characters(InputStream bytes, Charset charset) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(bytes, charset));
        do {
            in.mark(1);
        } while (in.read() == MARK);
        in.reset();
        return new MeteredReader(in);
    }

    /** The fault with this file and line in front, unless it has its place already. */
    public InputException located(long line, InputException fault) {
        String cause = String.valueOf(fault.getMessage());
        return cause.startsWith(path + ",") ? fault : InputException.at(path, line, cause);
    }

    /** Visits the lines that are not blank, trimmed. A fault that the action finds is given its file and line. */
    public void forEachLine(LineAction action) {
        long number = 1;
        try (MeteredReader metered = reader();
                BufferedReader lines = new BufferedReader(metered)) {
            for (String line = lines.readLine(); line != null; number++, line = lines.readLine()) {
                metered.nextRow();
                String text = Words.clean(line);
                if (!text.isEmpty()) {
                    action.accept(number, text);
                }
            }
        } catch (InputException e) {
            throw located(number, e);
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }
}
