package org.stageweb.edit.scene;

import java.util.List;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;

/** A name broken into lines. Its size is an estimate, so that a layout is the same whatever fonts a machine has. */
public record Caption(List<String> lines) {
    /** The height of the letters at full size. */
    public static final double FONT_SIZE = 12;

    static final double LINE_HEIGHT = 14;
    private static final int LINE_LETTERS = 15;
    private static final int LEAST_LETTERS = 5;

    /** No name of an organism has a longer line; a sentence in place of a name is cut short. */
    private static final int MOST_LETTERS = 40;

    /** The label of a node. A stage drops the name of its species, which its frame shows. */
    public static Caption of(Web web, int node) {
        String name = web.name(node).replaceAll("\\s+", " ");
        String species = web.speciesOf(node).name();
        if (web.speciesOf(node).isStaged() && name.startsWith(species)) {
            String rest = name.substring(species.length());
            if (rest.matches("[ _.:,-]+\\S.*")) {
                name = rest.replaceFirst("^[ _.:,-]+", "").replaceFirst("^\\((.+)\\)$", "$1");
            }
        }
        if (name.length() <= LINE_LETTERS) {
            return new Caption(List.of(name));
        }
        int cut = -1;
        for (int space = name.indexOf(' ', 1); space > 0; space = name.indexOf(' ', space + 1)) {
            cut = Math.abs(2 * space - name.length()) < Math.abs(2 * cut - name.length()) ? space : cut;
        }
        List<String> lines = cut < 0 ? List.of(name) : List.of(name.substring(0, cut), name.substring(cut + 1));
        return new Caption(
                lines.stream().map(line -> shortened(line, MOST_LETTERS)).toList());
    }

    /** A node's measured biomass in few digits; empty if it has none. */
    public static String biomass(Web web, int node) {
        double biomass = web.nodeTraits().number(Trait.BIOMASS, node);
        return Double.isNaN(biomass) ? "" : Numbers.text(biomass, 3);
    }

    /** What a node is, in a word. */
    public static String kind(Web web, int node) {
        return web.isDetritus(node) ? "detritus" : web.role(node).label();
    }

    /** Its kind, and its measured biomass if it has one. */
    public static String facts(Web web, int node) {
        String amount = (biomass(web, node) + " " + web.properties().getOrDefault(Web.BIOMASS_UNIT, "")).strip();
        String origin = web.nodeTraits().isCalibrated(Trait.BIOMASS.name(), node) ? "estimated" : "measured";
        return kind(web, node) + (biomass(web, node).isEmpty() ? "" : ", " + origin + " biomass " + amount);
    }

    static String shortened(String line, int letters) {
        return line.codePointCount(0, line.length()) <= letters
                ? line
                : line.substring(0, line.offsetByCodePoints(0, letters - 1)) + "…";
    }

    public double width() {
        return lines.stream()
                .mapToDouble(line -> line.chars().mapToDouble(Caption::width).sum())
                .max()
                .orElse(0);
    }

    private static double width(int letter) {
        if ("iljtfrI .,:;'()-".indexOf(letter) >= 0) {
            return 4.2;
        }
        if (letter > 0x2000 || "mwMW".indexOf(letter) >= 0) {
            return 11.5;
        }
        return Character.isUpperCase(letter) ? 8.4 : 7.4;
    }

    /** With each line cut short where it is wider than this, but never to less than a few letters. */
    Caption within(double room) {
        return new Caption(lines.stream().map(line -> within(line, room)).toList());
    }

    private static String within(String line, double room) {
        String shown = line;
        for (int letters = line.length();
                letters > LEAST_LETTERS && new Caption(List.of(shown)).width() > room;
                letters--) {
            shown = shortened(line, letters);
        }
        return shown;
    }

    Caption inOneLine() {
        return new Caption(List.of(String.join(" ", lines)));
    }

    double height() {
        return lines.size() * LINE_HEIGHT;
    }

    /** The room it takes, magnified, when it stands on a spot. */
    Area above(Spot foot, double scale) {
        double half = (width() / 2 + 2) * scale;
        return new Area(foot.x() - half, foot.y() - height() * scale, foot.x() + half, foot.y());
    }
}
