package org.stageweb.workbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.engine.Installation;
import org.stageweb.workbench.files.FileNames;

/** The pages under {@code docs} in the installation. Reading them belongs in a job. */
public record Manual(List<Article> articles) {
    private static final int HEADING_WORTH = 20;
    private static final int MOST_COUNTED = 8;
    private static final List<String> FIRST = List.of("first-web.md", "workbench.md", "drawing.md", "importing.md");

    public static Path folder() {
        return Installation.home().resolve("docs");
    }

    /** @throws InputException if the installation lacks it */
    public static Manual read() {
        List<Article> articles = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder())) {
            for (Path file :
                    files.filter(one -> FileNames.endsWith(one, ".md")).sorted().toList()) {
                articles.add(Markdown.read(FileNames.relative(folder(), file), Files.readString(file)));
            }
        } catch (IOException e) {
            throw InputException.cannot("read", folder(), e);
        }
        articles.sort(Comparator.comparing(
                article -> FIRST.contains(article.name()) ? FIRST.indexOf(article.name()) : FIRST.size()));
        return new Manual(List.copyOf(articles));
    }

    private Stream<Article.Section> sections() {
        return articles.stream().flatMap(article -> article.sections().stream());
    }

    /** The start of each page. */
    public List<Article.Section> contents() {
        return articles.stream()
                .flatMap(article -> article.sections().stream().limit(1))
                .toList();
    }

    /** The sections that hold every word, best first. */
    public List<Article.Section> search(String typed) {
        List<String> words = List.of(typed.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        Map<Article.Section, Long> scores = new IdentityHashMap<>();
        List<Article.Section> found = sections()
                .filter(section -> words.stream().allMatch(word -> count(section.text(), word) > 0))
                .toList();
        found.forEach(section -> scores.put(
                section,
                words.stream()
                        .mapToLong(word -> HEADING_WORTH * count(section.heading(), word)
                                + Math.min(MOST_COUNTED, count(section.text(), word)))
                        .sum()));
        return found.stream()
                .sorted(Comparator.<Article.Section, Long>comparing(scores::get).reversed())
                .toList();
    }

    private static long count(String text, String word) {
        return Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .results()
                .count();
    }

    /** Where a link such as {@code workbench.md#the-plot} leads, from the top of the manual. */
    public Optional<Article.Section> at(String link) {
        String[] parts = link.split("#", 2);
        List<Article.Section> page = sections()
                .filter(section -> section.article().name().equals(parts[0]))
                .toList();
        return page.stream()
                .filter(section -> parts.length > 1 && section.anchor().equals(parts[1]))
                .findFirst()
                .or(() -> page.stream().findFirst());
    }

    /** The section of the reference that has a parameter, of one of some plug-ins if several have its name. */
    public Optional<Article.Section> ofParameter(String name, List<String> plugins) {
        return sections()
                .filter(section -> "parameters.md".equals(section.article().name())
                        && section.text().contains("\n" + name + "\n"))
                .filter(section -> section.heading().startsWith("Every")
                        || plugins.stream().anyMatch(id -> section.heading().endsWith(" " + id)))
                .findFirst();
    }

    /** The page that describes a model, from its equations on. */
    public Optional<Article.Section> ofModel(String id) {
        Pattern name = Pattern.compile("(?<![\\w-])" + Pattern.quote(id) + "(?![\\w-])");
        return articles.stream()
                .filter(article -> name.matcher(article.title()).find()
                        || article.name().startsWith("models/")
                                && name.matcher(article.text()).find())
                .min(Comparator.comparing(
                        article -> !name.matcher(article.title() + " " + FileNames.stem(Path.of(article.name())))
                                .find()))
                .flatMap(article -> at(article.name() + "#equations"));
    }

    /** The page that says most about a command, the list of all commands apart. */
    public Optional<Article.Section> ofCommand(String id) {
        return sections()
                .filter(section -> !"commands.md".equals(section.article().name())
                        && count(section.text(), "stageweb " + id + " ") > 0)
                .max(Comparator.comparing(section -> count(section.article().text(), "stageweb " + id + " ")));
    }
}
