package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** A key to the symbols, in one line. It names only those that the diagram has now. */
public final class Legend {
    /** The room it needs under a diagram. */
    public static final double HEIGHT = 26;

    private static final double SYMBOL = 26;

    /** @param symbol draws it, given a pen and its middle */
    private record Entry(String name, BiConsumer<Pen, Spot> symbol) {
        double width() {
            return SYMBOL + new Caption(List.of(name)).width() + 16;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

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
    }

    private void add(boolean present, String name, BiConsumer<Pen, Spot> symbol) {
        if (present) {
            entries.add(new Entry(name, symbol));
        }
    }

    private static BiConsumer<Pen, Spot> arrow(Ink ink, boolean dashed) {
        return (pen, at) -> pen.arrow(List.of(at.plus(-13, 0), at.plus(11, 0)), ink, 1.4, dashed);
    }

    public double width() {
        return entries.stream().mapToDouble(Entry::width).sum() + 8;
    }

    /** Draws it in the bottom left corner of an area. */
    public void draw(Pen pen, Area area) {
        pen.fill(
                new Area(area.left(), area.bottom() - HEIGHT, area.left() + width(), area.bottom()),
                0,
                Ink.PAPER.faded(0.9));
        Spot next = new Spot(area.left() + 8, area.bottom() - HEIGHT / 2);
        for (Entry entry : entries) {
            entry.symbol().accept(pen, next.plus(SYMBOL / 2, 0));
            pen.text(entry.name(), next.plus((entry.width() - 14 + SYMBOL) / 2, 0), 11, false, Ink.QUIET);
            next = next.plus(entry.width(), 0);
        }
    }

    /** An area with room added for the legend. */
    public Area under(Area area) {
        return new Area(area.left(), area.top(), Math.max(area.right(), area.left() + width()), area.bottom() + HEIGHT);
    }
}
