package org.stageweb.report;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.stageweb.api.Notes;

/**
 * The fonts of a PDF. Liberation Sans, which comes with PDFBox, has the Latin, Greek and Cyrillic letters. For any other
 * character the computer's own TrueType fonts are searched.
 */
final class PdfFonts implements Closeable {
    private static final String BUNDLED = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String RAISED = "0123456789−";

    /** Text in one font. Its scale, rise and width are in units of the text's size. */
    record Run(String text, PDType0Font font, double scale, double rise, double width) {}

    private record Face(TrueTypeFont file, PDType0Font font) {}

    private final PDDocument document;
    private final Notes notes;
    private final List<Face> faces = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();
    private final Set<Integer> missing = new HashSet<>();

    PdfFonts(PDDocument document, Notes notes) throws IOException {
        this.document = document;
        this.notes = notes;
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(BUNDLED))) {
            TrueTypeFont bundled = new TTFParser().parse(new RandomAccessReadBuffer(in));
            open.add(bundled);
            add(bundled);
        }
    }

    private void add(TrueTypeFont file) throws IOException {
        // Ligatures would keep a reader's search from finding "fish".
        file.setEnableGsub(false);
        faces.add(new Face(file, PDType0Font.load(document, file, true)));
    }

    List<Run> runs(String text) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int given :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            int raised = Scale.SUPERSCRIPTS.indexOf(given);
            int character = raised >= 0 ? RAISED.charAt(raised) : Character.isISOControl(given) ? ' ' : given;
            Optional<Face> face = faceFor(character);
            if (face.isEmpty() && missing.add(character)) {
                notes.warn("no font on this computer has the character '" + Character.toString(character) + "' of '"
                        + text + "', so PDF and PNG show a question mark; SVG keeps it");
            }
            String letter = face.isPresent() ? Character.toString(character) : "?";
            PDType0Font font = face.orElse(faces.getFirst()).font();
            double scale = raised >= 0 ? 0.7 : 1;
            double width = font.getStringWidth(letter) / 1000 * scale;
            if (!runs.isEmpty()
                    && runs.getLast().font() == font
                    && runs.getLast().scale() == scale) {
                Run last = runs.removeLast();
                letter = last.text() + letter;
                width += last.width();
            }
            runs.add(new Run(letter, font, scale, raised >= 0 ? 0.36 : 0, width));
        }
        return runs;
    }

    private Optional<Face> faceFor(int character) throws IOException {
        for (Face face : faces) {
            if (has(face.file(), character)) {
                return Optional.of(face);
            }
        }
        return !missing.contains(character) && addInstalled(character)
                ? Optional.of(faces.getLast())
                : Optional.empty();
    }

    private static boolean has(TrueTypeFont font, int character) throws IOException {
        return font.getUnicodeCmapLookup().getGlyphId(character) > 0;
    }

    /** Plain faces have the shortest names, so they are tried first. */
    private boolean addInstalled(int character) {
        return new FontFileFinder()
                .find().stream()
                        .map(File::new)
                        .filter(file -> file.getName().toLowerCase(Locale.ROOT).matches(".*\\.tt[fc]"))
                        .sorted(Comparator.comparingInt(
                                        (File file) -> file.getName().length())
                                .thenComparing(File::getPath))
                        .anyMatch(file -> addIfItHas(file, character));
    }

    private boolean addIfItHas(File file, int character) {
        try {
            List<TrueTypeFont> fonts = new ArrayList<>();
            if (file.getName().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
                TrueTypeCollection collection = new TrueTypeCollection(file);
                open.add(collection);
                collection.processAllFonts(fonts::add);
            } else {
                fonts.add(new TTFParser().parse(new RandomAccessReadBufferedFile(file)));
                open.add(fonts.getFirst());
            }
            if (!fonts.isEmpty()
                    && has(fonts.getFirst(), character)
                    && fonts.getFirst().getTableMap().containsKey("glyf")) {
                add(fonts.getFirst());
                return true;
            }
            open.removeLast().close();
        } catch (IOException | UnsupportedOperationException _) {
            // A font that is damaged, or may not be embedded, is as good as none.
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        for (Closeable file : open) {
            file.close();
        }
    }
}
