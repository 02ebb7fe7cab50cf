package org.stageweb.report.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Bibliography;
import org.stageweb.report.Print;

class PrintTest {
    private final Print print = new Print(180, 140, 8, 127);
    private final Notes notes = new Notes();

    @TempDir
    Path dir;

    private Path write(Figure figure, String name) {
        print.write(figure, dir.resolve(name), notes);
        return dir.resolve(name);
    }

    @Test
    void everyFormatHasTheSizeAskedFor() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(write(Samples.gallery(), "f.pdf")))) {
            assertEquals(180, pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4, 0.01);
            assertEquals(140, pdf.getPage(0).getMediaBox().getHeight() / 72 * 25.4, 0.01);
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("Щука") && text.contains("Sitä Ångström’s ŽIVÝ fish"), text);
        }
        assertTrue(Files.readString(write(Samples.gallery(), "f.svg")).contains("width=\"180mm\" height=\"140mm\""));
        var png = ImageIO.read(write(Samples.gallery(), "f.PNG").toFile());
        assertEquals(900, png.getWidth(), 1);
        assertEquals(700, png.getHeight(), 1);
        assertTrue(Files.readAllLines(write(Samples.gallery(), "f.csv"))
                .contains("(b) Who gains,harsh,,-40,Щука,NA,NA,NA,−40%,Change (%),"));
        assertEquals(List.of(), notes.all());
    }

    @Test
    void aPdfHasTheSameBytesEachTime() throws IOException {
        assertArrayEquals(
                Files.readAllBytes(write(Samples.gallery(), "a.pdf")),
                Files.readAllBytes(write(Samples.gallery(), "b.pdf")));
    }

    @Test
    void anyFigureMakesAPdf() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 25; trial++) {
            try (PDDocument pdf =
                    Loader.loadPDF(Files.readAllBytes(write(Samples.awkward(random, "(Cod) \\ \u0001"), "f.pdf")))) {
                assertTrue(new PDFTextStripper().getText(pdf).contains("(Cod) \\"));
            }
        }
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        write(Samples.gallery().panels().getFirst().withWords("Cod " + Character.toString(0x10FFF0), ""), "f.pdf");
        assertTrue(notes.all().getFirst().text().contains("no font"), notes.all()::toString);
    }

    @Test
    void referencesBecomeBibTeX() {
        assertEquals(
                """
                @misc{anotewith5all,
                  note = {A note with 5\\% \\& \\textbackslash{}all}
                }

                @article{deroos2021,
                  author = {de Roos, A. M. and Müller, B. and Li, C.},
                  year = {2021},
                  title = {{Webs I. Stages}},
                  journal = {Ecology Letters},
                  volume = {5},
                  pages = {558--567},
                  doi = {10.1/x_y}
                }
                """,
                new Bibliography(List.of(
                                "de Roos, A. M., Müller, B. and Li, C. (2021). Webs I. Stages. Ecology Letters 5, 558–567. doi:10.1/x_y",
                                "A note with 5% & \\all"))
                        .bibtex());
    }

    @Test
    void anotherEndingIsRefused() {
        assertThrows(InputException.class, () -> write(Samples.gallery(), "f.jpg"));
        assertFalse(Files.exists(dir.resolve("f.jpg")));
    }
}
