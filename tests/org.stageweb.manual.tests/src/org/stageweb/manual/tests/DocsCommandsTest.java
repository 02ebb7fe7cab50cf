package org.stageweb.manual.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/**
 * Follows each page of the manual from top to bottom, as a new user in a real shell. It runs the {@code stageweb} lines
 * of the code blocks and the {@code r} blocks, and saves each block whose fence names a file, as in {@code csv a.csv}.
 */
class DocsCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(\\w+=\\S+ +)*(\\./)?stageweb( .*)?", Pattern.DOTALL);

    /** The lines that cannot run here. Each shows as a skipped test, with its reason. */
    private static final Map<String, String> NOT_RUN = Map.of(
            "(\\./)?stageweb",
            "it opens the window, which the workbench's tests cover",
            "(.* )?\\./stageweb (test|build|lint|format|record|package)( .*)?",
            "it builds the checkout",
            ".*(--sirius|STAGEWEB_SIRIUS_SITE).*",
            "it builds the Sirius edition, from p2 sites",
            "\\./stageweb benchmark.*",
            "it takes minutes, on a quiet machine");

    /** Makes a command small, and keeps it away from any real cluster. The last value of a flag wins. */
    private static final Map<String, String> ADDED_FLAGS = Map.of(
            "stageweb (run|submit) .*--replicates", "--replicates 3",
            "fishing.scenario", "--set until=180",
            "stageweb submit", "--jobs 3 --write-only",
            "stageweb compare", "--replicates 2 --length 0.05",
            "stageweb reproduce", "--replicates 1 --variant-replicates 0",
            "--analysis bifurcation", "--set variedPoints=3");

    /** Files that the pages take to be the reader's own. */
    private static final Pattern READERS_WEB = Pattern.compile("(?<= )(my-web\\.xlsx|survey\\.xlsx|diet\\.csv)\\b");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicNode> theManualCanBeFollowed() throws IOException {
        List<DynamicNode> pages = new ArrayList<>();
        for (Page page : Page.all()) {
            Terminal terminal = new Terminal(folder.resolve("user " + pages.size()));
            List<DynamicTest> steps = new ArrayList<>();
            for (Page.Block block : page.blocks()) {
                steps(block, terminal)
                        .forEach((name, step) -> steps.add(DynamicTest.dynamicTest(page + ": " + name, step)));
            }
            pages.add(DynamicContainer.dynamicContainer(page.toString(), steps));
        }
        return pages;
    }

    private static Map<String, Executable> steps(Page.Block block, Terminal terminal) {
        String text = String.join("\n", block.lines()) + "\n";
        String[] info = block.info().split(" ");
        if (info.length > 1) {
            return Map.of(
                    "save " + info[1], () -> AtomicFiles.writeText(terminal.file(info[1]), out -> out.write(text)));
        }
        if ("r".equals(info[0])) {
            return Map.of(block.lines().getFirst(), () -> runR(text, terminal));
        }
        Map<String, Executable> steps = new LinkedHashMap<>();
        text.replace("\\\n", " ")
                .lines()
                .map(line -> line.replaceFirst(" +# .*", ""))
                .filter(COMMAND.asMatchPredicate())
                .forEach(line -> steps.put(line, () -> run(line, terminal)));
        return steps;
    }

    private static void run(String line, Terminal terminal) throws Exception {
        NOT_RUN.forEach((pattern, reason) -> Assumptions.assumeFalse(line.matches(pattern), "not run: " + reason));
        READERS_WEB
                .matcher(line)
                .results()
                .forEach(name -> Invocation.of("convert", Places.example("lake.foodweb"), terminal.file(name.group()))
                        .succeeded());
        String flags = ADDED_FLAGS.entrySet().stream()
                .filter(rule -> Pattern.compile(rule.getKey()).matcher(line).find())
                .map(rule -> " " + rule.getValue())
                .collect(Collectors.joining());
        terminal.run(line + flags).succeeded();
    }

    private static void runR(String script, Terminal terminal) throws Exception {
        Assumptions.assumeTrue(terminal.run("command -v Rscript").status() == 0, "not run: R is not installed");
        for (String library : Pattern.compile("library\\((\\w+)\\)")
                .matcher(script)
                .results()
                .map(found -> found.group(1))
                .toList()) {
            Assumptions.assumeTrue(
                    terminal.run("Rscript -e 'library(" + library + ")'").status() == 0,
                    "not run: R lacks the package " + library);
        }
        // A block goes on from those before it, and a warning is a fault.
        Files.writeString(terminal.file("block.R"), "options(warn = 2)\n" + script);
        terminal.run("R --quiet --restore --save --file=block.R").succeeded();
    }
}
