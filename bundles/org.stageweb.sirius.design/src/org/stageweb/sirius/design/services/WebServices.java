package org.stageweb.sirius.design.services;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Values;
import org.stageweb.edit.scene.Caption;
import org.stageweb.edit.scene.Ink;
import org.stageweb.model.foodweb.Catch;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Fleet;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;

/** What the diagrams of a web show, and how. */
public final class WebServices {
    private static final int LIGHTEST_SIZE = 2;
    private static final int MOST_DARK_LINKS = 100;

    /** In the order of the built-in editor's tables. */
    public List<Stage> nodes(FoodWeb web) {
        return OpenWeb.of(web).snapshot().stages();
    }

    public boolean isStaged(Species species) {
        return species.getStages().size() > 1;
    }

    public boolean isProducer(Stage stage) {
        OpenWeb web = OpenWeb.of(stage);
        return web.web().isProducer(web.number(stage));
    }

    public boolean isDetritus(Stage stage) {
        return stage.getRole() == DeclaredRole.DETRITUS;
    }

    public String fleetSummary(Fleet fleet) {
        return OpenWeb.of(fleet)
                .snapshot()
                .scene()
                .harbour()
                .summary(Nodes.webOf(fleet).getFleets().indexOf(fleet));
    }

    /** The nodes of which a fleet lands or discards something. */
    public List<Stage> caught(Fleet fleet) {
        return fleet.getCatches().stream()
                .filter(taken -> taken.getLandings() + taken.getDiscards() > 0)
                .map(Catch::getStage)
                .filter(OpenWeb.of(fleet).snapshot()::has)
                .toList();
    }

    public boolean hasTypedMass(Stage stage) {
        return !Values.get(stage.getTraits(), Trait.BODY_MASS.name()).isEmpty();
    }

    /** In Sirius's unit of ten pixels. */
    public int sizeByMass(Stage stage) {
        OpenWeb web = OpenWeb.of(stage);
        return LIGHTEST_SIZE + web.masses().classOf(web.number(stage));
    }

    /** Whether both masses are typed and the eater's is the smaller, as for a parasite. */
    public boolean eatsHeavierPrey(FeedingLink link) {
        OpenWeb web = OpenWeb.of(link);
        Columns traits = web.web().nodeTraits();
        return traits.number(Trait.BODY_MASS, web.number(link.getConsumer()))
                < traits.number(Trait.BODY_MASS, web.number(link.getResource()));
    }

    /** Whether its web has so many links that dark ones would hide the names. */
    public boolean isAmongMany(FeedingLink link) {
        return Nodes.webOf(link).getLinks().size() > MOST_DARK_LINKS;
    }

    /** A stage drops the name of its species, which its frame shows. A measured biomass follows. */
    public String caption(Stage stage) {
        OpenWeb web = OpenWeb.of(stage);
        String biomass = Caption.biomass(web.web(), web.number(stage));
        return String.join("\n", Caption.of(web.web(), web.number(stage)).lines())
                + (biomass.isEmpty() ? "" : " (" + biomass + ")");
    }

    public String summary(Stage stage) {
        OpenWeb open = OpenWeb.of(stage);
        Web web = open.web();
        int node = open.number(stage);
        List<String> facts = new ArrayList<>(List.of(Caption.facts(web, node)));
        if (Double.isFinite(open.trophicLevel(stage))) {
            facts.add("trophic level " + Numbers.text(open.trophicLevel(stage), 3));
        }
        if (hasTypedMass(stage)) {
            String unit = web.properties().getOrDefault(Web.MASS_UNIT, "");
            facts.add(("mass " + web.nodeTraits().text(Trait.BODY_MASS, node) + " " + unit).strip());
        }
        facts.add(web.prey(node).length + " prey");
        facts.add(Notes.count(web.predators(node).length, "predator"));
        return stage.getName() + ": " + String.join(", ", facts);
    }

    /** One channel of the colour that a stage or species has in every plot: 0 is red, 1 green and 2 blue. */
    public int ink(EObject part, Integer channel) {
        return channel(inkOf(part), channel);
    }

    /** The same, mixed with a share of white. */
    public int paleInk(EObject part, Integer channel, Double white) {
        return channel(inkOf(part).tinted(Ink.PAPER, white), channel);
    }

    private static Ink inkOf(EObject part) {
        EObject whole = part instanceof Stage stage ? stage.getSpecies() : part;
        return Ink.of(Palette.rgb(
                whole instanceof Species species && species.getColour() >= 0
                        ? species.getColour()
                        : OpenWeb.of(part).number(whole)));
    }

    private static int channel(Ink ink, int channel) {
        return ink.rgb() >> 8 * (2 - channel) & 0xFF;
    }

    /** The links that have an end in a species. */
    public List<FeedingLink> feedingLinks(Species species) {
        return Nodes.webOf(species).getLinks().stream()
                .filter(link -> link.getConsumer().getSpecies() == species
                        || link.getResource().getSpecies() == species)
                .toList();
    }

    /** What its stages eat, but for each other. */
    public List<Stage> prey(Species species) {
        return others(species, FeedingLink::getResource);
    }

    /** What eats its stages, but for each other. */
    public List<Stage> predators(Species species) {
        return others(species, FeedingLink::getConsumer);
    }

    private List<Stage> others(Species species, Function<FeedingLink, Stage> end) {
        return feedingLinks(species).stream()
                .map(end)
                .filter(stage -> stage.getSpecies() != species)
                .distinct()
                .toList();
    }

    /** Whether it eats, or is eaten by, a stage of a species with several. */
    public boolean meetsStagedSpecies(Stage stage) {
        OpenWeb open = OpenWeb.of(stage);
        Web web = open.web();
        int node = open.number(stage);
        return IntStream.concat(Arrays.stream(web.prey(node)), Arrays.stream(web.predators(node)))
                .anyMatch(other -> web.speciesOf(other).isStaged());
    }
}
