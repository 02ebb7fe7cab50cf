package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** A key to the symbols, and under it to the colours and sizes. It names only those that the diagram has now. */
public final class Legend {
    private static final double LINE = 22;

    private static final double SYMBOL = 26;

    /** @param symbol draws it, given a pen and its middle */
    private record Entry(String name, BiConsumer<Pen, Spot> symbol) {
        double width() {
            return SYMBOL + 0.92 * new Caption(List.of(name)).width() + 12;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> key = new ArrayList<>();

    public Legend(Look look) {
        Web web = look.scene().web();
        boolean staged = web.species().stream().anyMatch(Species::isStaged);
        boolean lit = !look.emphasis().nodes().isEmpty() && web.nodes().anyMatch(look::isDimmed);
        add(
                web.nodes().anyMatch(node -> web.isProducer(node) && !web.isDetritus(node)),
                "producer",
                (pen, at) -> pen.fill(Area.around(at.plus(5, 0), 6), 2, Ink.QUIET));
        add(
                !web.nodes().allMatch(web::isProducer),
                "consumer",
                (pen, at) -> pen.fill(Area.around(at.plus(5, 0), 6.5), 6.5, Ink.QUIET));
        add(
                web.nodes().anyMatch(web::isDetritus),
                "detritus",
                (pen, at) -> pen.fill(Picture.diamond(at.plus(5, 0), 7.5), Ink.QUIET));
        add(!web.fleets().isEmpty(), "fleet, catch", (pen, at) -> Harbour.drawBoat(pen, at.plus(3, 0), 9));
        add(web.linkCount() > 0 && !lit, "is eaten by", arrow(Ink.QUIET, false));
        add(lit, "from prey", arrow(Ink.PREY, false));
        add(lit, "to predators", arrow(Ink.PREDATOR, false));
        add(staged, "grows into", (pen, at) -> Picture.drawGrowth(pen, at.plus(-8, 0), at.plus(12, 0), Ink.QUIET));
        add(staged, "gives birth to", arrow(Ink.QUIET, true));
        String unit = web.properties().getOrDefault(Web.BIOMASS_UNIT, "");
        add(
                look.moment().isEmpty()
                        && web.nodes()
                                .anyMatch(node -> !Caption.biomass(web, node).isEmpty()),
                "biomass" + (unit.isEmpty() ? "" : " (" + unit + ")"),
                (pen, at) -> pen.text("1.2", at.plus(2, 0), 10, true, Ink.QUIET));
        look.moment().ifPresent(moment -> add(true, "time " + Numbers.text(moment.time(), 5), (_, _) -> {}));
        for (Shading.Sample sample : look.shading().key()) {
            double radius = sample.radius();
            key.add(
                    radius == 0
                            ? new Entry(sample.text() + ":", (_, _) -> {})
                            : new Entry(
                                    sample.text(),
                                    (pen, at) -> pen.fill(
                                            Area.around(at.plus(9 - radius, 0), radius), radius, sample.ink())));
        }
    }

    private void add(boolean present, String name, BiConsumer<Pen, Spot> symbol) {
        if (present) {
            entries.add(new Entry(name, symbol));
        }
    }

    private static BiConsumer<Pen, Spot> arrow(Ink ink, boolean dashed) {
        return (pen, at) -> pen.arrow(List.of(at.plus(-13, 0), at.plus(11, 0)), ink, 1.4, dashed);
    }

    /** The entries, broken into lines. The key starts a line of its own unless all fits on one. */
    private List<List<Entry>> lines(double width) {
        List<Entry> all = Stream.concat(entries.stream(), key.stream()).toList();
        List<List<Entry>> lines = new ArrayList<>();
        for (List<Entry> part : widthOf(all) <= width ? List.of(all) : List.of(entries, key)) {
            List<Entry> line = new ArrayList<>();
            for (Entry entry : part) {
                if (line.isEmpty() || widthOf(line) + entry.width() > width) {
                    line = new ArrayList<>();
                    lines.add(line);
                }
                line.add(entry);
            }
        }
        return lines;
    }

    private static double widthOf(List<Entry> line) {
        return line.stream().mapToDouble(Entry::width).sum() + 8;
    }

    /** The room it needs under a diagram of some width. */
    public double height(double width) {
        return lines(width).size() * LINE + 4;
    }

    /** Draws it in the bottom left corner of an area. */
    public void draw(Pen pen, Area area) {
        double top = area.bottom() - height(area.width()) + 2;
        for (List<Entry> line : lines(area.width())) {
            pen.fill(new Area(area.left(), top, area.left() + widthOf(line), top + LINE), 0, Ink.PAPER.faded(0.9));
            Spot next = new Spot(area.left() + 8, top + LINE / 2);
            for (Entry entry : line) {
                entry.symbol().accept(pen, next.plus(SYMBOL / 2, 0));
                pen.text(entry.name(), next.plus((entry.width() - 8 + SYMBOL) / 2, 0), 11, false, Ink.QUIET);
                next = next.plus(entry.width(), 0);
            }
            top += LINE;
        }
    }

    /** An area with room added for the legend. */
    public Area under(Area area) {
        double width = Math.max(area.width(), Math.max(widthOf(entries) + 1, key.isEmpty() ? 0 : 400));
        return new Area(area.left(), area.top(), area.left() + width, area.bottom() + height(width));
    }
}
