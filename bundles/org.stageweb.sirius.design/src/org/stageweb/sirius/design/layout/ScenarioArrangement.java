package org.stageweb.sirius.design.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Caption;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.services.ScenarioServices;

/**
 * A scenario in three columns. Down the middle go the web, structure and model to the run, and the solver; what varies the run
 * stands to its left, and what is measured to its right.
 */
public final class ScenarioArrangement implements Arrangement {
    private record Card(String mapping, EObject target) {}

    private static final double MARGIN = 24;
    private static final double LEAST_WIDTH = 220;
    private static final double MOST_WIDTH = 600;
    private static final double COLUMN_GAP = 70;
    private static final double ARROW_GAP = 30;
    private static final double CARD_GAP = 14;
    private static final double TITLE_HEIGHT = 56;
    private static final double LINE_HEIGHT = 19;

    private final Map<Card, Area> rooms = new HashMap<>();

    private final double width;

    /** @param labels all the text on the cards, which are made wide enough for it */
    public ScenarioArrangement(Scenario scenario, List<String> labels) {
        double text = new Caption(labels.stream().flatMap(String::lines).toList()).width();
        // Titles are bold, and stand beside an icon.
        width = Math.clamp(2 * Math.rint(0.55 * text + 20), LEAST_WIDTH, MOST_WIDTH);
        List<Card> variations = Stream.of(
                        cards("Event", scenario.getEvents()),
                        cards("Treatment", scenario.getTreatments()),
                        cards("Sweep", scenario.getSweeps()))
                .flatMap(List::stream)
                .toList();
        int middle = variations.isEmpty() ? 0 : 1;
        List<Card> chain = Stream.of("Web", "Structure", "Model", "Run", "Solver")
                .map(mapping -> new Card(mapping, scenario))
                .toList();
        stack(chain, middle, MARGIN, ARROW_GAP);
        double run = room("Run", scenario).centre().y();
        beside(variations, 0, run);
        beside(cards("Analysis", scenario.getAnalyses()), middle + 1, run);
    }

    private static List<Card> cards(String mapping, List<? extends EObject> targets) {
        return targets.stream().map(target -> new Card(mapping, target)).toList();
    }

    private void beside(List<Card> cards, int column, double centre) {
        double height =
                cards.stream().mapToDouble(card -> height(card) + CARD_GAP).sum() - CARD_GAP;
        stack(cards, column, Math.max(MARGIN, centre - height / 2), CARD_GAP);
    }

    private void stack(List<Card> cards, int column, double start, double gap) {
        double left = MARGIN + column * (width + COLUMN_GAP);
        double top = start;
        for (Card card : cards) {
            rooms.put(card, new Area(left, top, left + width, top + height(card)));
            top += height(card) + gap;
        }
    }

    private static double height(Card card) {
        int lines = card.target().eContents().size();
        if (card.target() instanceof Scenario scenario) {
            String slot =
                    card.mapping().equals("Web") ? "generator" : card.mapping().toLowerCase(Locale.ROOT);
            lines = (slot.equals("run") ? scenario.getSettings() : new ScenarioServices().slotSettings(scenario, slot))
                    .size();
        }
        return TITLE_HEIGHT + lines * LINE_HEIGHT;
    }

    @Override
    public Area room(String mapping, EObject target) {
        return Objects.requireNonNull(rooms.get(new Card(mapping, target)), mapping);
    }

    /** Between columns an arrow runs down the gap, so that it crosses no card. */
    @Override
    public List<Spot> bends(String mapping, EObject target, Spot from, Spot to) {
        double gap = (from.x() + to.x()) / 2;
        return Math.abs(from.x() - to.x()) < 2 || Math.abs(from.y() - to.y()) < 2
                ? List.of()
                : List.of(new Spot(gap, from.y()), new Spot(gap, to.y()));
    }
}
