package org.stageweb.manual.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stageweb.testing.Places;

/** A page of the manual. */
record Page(Path file) {
    /**
     * A block of code, fenced or indented.
     *
     * @param info what follows the opening fence, such as {@code r} or {@code csv pond/links.csv}
     */
    record Block(String info, List<String> lines) {}

    private static final String FENCE = "```";
    private static final String INDENT = "    ";

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.walk(Places.checkout().resolve("docs"))) {
            return Stream.concat(Stream.of(Places.checkout().resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::new)
                    .toList();
        }
    }

    List<Block> blocks() throws IOException {
        List<Block> blocks = new ArrayList<>();
        split(blocks, new ArrayList<>());
        return blocks;
    }

    /** The lines outside the blocks of code. */
    List<String> prose() throws IOException {
        List<String> prose = new ArrayList<>();
        split(new ArrayList<>(), prose);
        return prose;
    }

    private void split(List<Block> blocks, List<String> prose) throws IOException {
        Deque<String> lines = new ArrayDeque<>(Files.readAllLines(file));
        while (!lines.isEmpty()) {
            List<String> code = new ArrayList<>();
            if (lines.peek().startsWith(FENCE)) {
                String info = lines.poll().substring(FENCE.length());
                for (String line = lines.remove(); !line.startsWith(FENCE); line = lines.remove()) {
                    code.add(line);
                }
                blocks.add(new Block(info, code));
            } else if (lines.peek().startsWith(INDENT)) {
                while (!lines.isEmpty() && lines.peek().startsWith(INDENT)) {
                    code.add(lines.poll().substring(INDENT.length()));
                }
                blocks.add(new Block("", code));
            } else {
                prose.add(lines.poll());
            }
        }
    }

    /** The names by which a link can point at its headings. */
    List<String> anchors() throws IOException {
        return prose().stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> anchor(line.replaceFirst("#+ ", "")))
                .toList();
    }

    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    @Override
    public String toString() {
        return Places.checkout().relativize(file).toString();
    }
}
