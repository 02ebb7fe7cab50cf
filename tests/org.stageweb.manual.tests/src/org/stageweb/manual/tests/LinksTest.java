package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every link and picture of the manual leads somewhere. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|mailto:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");

    private static List<String> brokenLinks(Page page) throws IOException {
        List<String> broken = new ArrayList<>();
        Matcher link = LINK.matcher(String.join("\n", page.prose()));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || link.group(2) != null && !new Page(target).anchors().contains(link.group(2))) {
                broken.add(link.group().substring(1));
            }
        }
        return broken;
    }

    @ParameterizedTest
    @MethodSource("org.stageweb.manual.tests.Page#all")
    void linksAndPicturesResolve(Page page) throws IOException {
        assertEquals(List.of(), brokenLinks(page), page.toString());
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("page.md"), "# What `run` does\n[a](#what-run-does) [b](page.md#else) ![c](lost.png)\n");
        assertEquals(List.of("(page.md#else)", "(lost.png)"), brokenLinks(new Page(file)));
    }
}
