package org.stageweb.formats.assembly;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stageweb.api.Trait;
import org.stageweb.formats.text.Words;

/** What the words in people's files say about an organism, in the words of {@link Trait#COMMON}. */
public final class Biology {
    static final String PRODUCER = "producer";
    static final String INVERTEBRATE = "invertebrate";
    static final String VERTEBRATE = "vertebrate";
    static final String PARASITE = "parasite";
    static final String DETRITUS = "detritus";

    private static final int LONGEST_NAME = 200;
    private static final Pattern PRODUCERS =
            Pattern.compile("(primary)?producers?|primaryproduction|basal|(photo)?autotroph(s|ic)?"
                    + "|(vascular)?plant(s|ae)?|(macro|micro)?algae?|phytoplankton|microphytobenthos|macrophytes?");
    private static final Pattern VERTEBRATES =
            Pattern.compile("(ecto|endo)?(therm(ic)?)?vert(ebrat(es?|a))?(ecto|endo)?(therm(ic)?)?"
                    + "|(ecto|endo)therm(ic)?|craniata|fish(es)?|pisces|actinopterygii|teleostei|osteichthyes|chondrichthyes|elasmobranch(s|ii)?"
                    + "|birds?|aves|mamm?al(s|ia)?|amphibia(ns?)?|reptil(es?|ia)");
    private static final Pattern INVERTEBRATES = Pattern.compile(
            "(ecto(therm(ic)?)?)?inv(ert(ebrat(es?|a))?)?|zooplankton|zoobenthos"
                    + "|arthropoda|insect(s|a)?|crustacea(ns?)?|mollus[ck](s|a)?|annelid(s|a)?|nematod(es?|a)|platyhelminthes|cnidaria"
                    + "|echinodermata|rotifera|porifera|acanthocephala|nemertea|tunicata|ascidiacea|thaliacea|appendicularia|urochordata");
    private static final Pattern PARASITES =
            Pattern.compile("infectious|(macro|micro|ecto|endo|trophicallytransmitted)?parasit(es?|ic|oids?)"
                    + "|parasiticcastrator|pathogens?");
    private static final Pattern DEAD = Pattern.compile("nonliving|detritus|dead|carrion");

    private static final Pattern EATERS =
            Pattern.compile(".*animal(s|ia)?|metazoa|chordata|consumers?|nonbasal|feeding|heterotroph(s|ic)?"
                    + "|heterotrophic(bacteria|fungi)|predators?|(herbi|carni|omni|detriti)vor(es?|ous)");
    private static final Pattern DEAD_NAME = Pattern.compile(
            "(?i)(?!.*(bacteri|feeder|vor(e|ous)|fauna|\\b(in|on|from) ))(.*\\W)?"
                    + "((phyto)?detritus|d[eé]tritos?|détritus|carrion|discards?|offal|sediments?|([cfs]|uf)?po[mc]|do[mc]|organic (matter|carbon|material)"
                    + "|(decaying|decomposing|dead) (plant |organic )?(material|matter)|(leaf|plant) litter|necromass)(\\W*|\\W+\\(.*|\\W+\\d+)");
    private static final Pattern PLANT_NAME = Pattern.compile(
            "(?i)(?!.*(pitcher|carnivorous|feed|eat(er|ing)))(.*\\W)?"
                    + "((micro|macro)?alg(ae?|as|en|ues)|(ph|f)[yi]topl[a-z]*|(micro-?)?phytobenthos|diatoms?|plants?|plantae|(sea|eel)?grass(es)?"
                    + "|periphyton|(macro|epi)phytes?|(primary )?producers?|primary production|autotrophs?|kelps?|seaweeds?|trees?|shrubs?|forbs?"
                    + "|leaves|foliage|vegetation|lichens?|moss(es)?|cyanobacteria|seeds|fruits?|roots|nectar)(\\W*|\\W+\\(.*)");
    /** Common genera of algae and water plants, for webs that have only Latin names. */
    private static final Pattern PLANT_GENUS = Pattern.compile(
            "(?i)(ulva|fucus|laminaria|macrocystis|sargassum|porphyra|gracilaria"
                    + "|cladophora|corallina|gelidium|zostera|spartina|potamogeton|navicula|nitzschia|achnanthes|cocconeis|gomphonema|fragilaria"
                    + "|synedra|cymbella|melosira|chaetoceros|thalassiosira|chlorella|scenedesmus|anabaena|oscillatoria|spirogyra)(\\W.*)?");

    /** Animals that live on others wherever they occur, for webs that have no plants. */
    private static final Pattern HUNTER = Pattern.compile(
            "(?i)(ursus|canis|vulpes|panthera|puma|lynx|felis|gulo|lutra|orcinus|phoca"
                    + "|aquila|haliaeetus|accipiter|buteo|falco|bubo|ardea|esox|carcharhinus)(\\W.*)?"
                    + "|(.*\\W)?(sharks?|eagles?|hawks?|falcons?|owls?|herons?|wolf|wolves|lions?|fox(es)?|seals?|dolphins?|orcas?|pike)\\W*");

    private static final Pattern JOINT = Pattern.compile("[_.]");
    private static final Set<String> OUTSIDE =
            Set.of("import", "imports", "input", "output", "export", "exports", "respiration");

    private Biology() {}

    /** Whether the word shows that an organism lives on others. */
    static boolean showsConsumer(String word) {
        return EATERS.matcher(Words.key(word)).matches();
    }

    static boolean namesDeadMatter(String name) {
        return name.length() < LONGEST_NAME && DEAD_NAME.matcher(spaced(name)).matches();
    }

    /** Whether a name is that of a plant or of dead matter, which lie at the base of a web. */
    public static boolean namesBase(String name) {
        return namesPlant(name) || namesDeadMatter(name);
    }

    static boolean namesPlant(String name) {
        return name.length() < LONGEST_NAME
                && (PLANT_NAME.matcher(spaced(name)).matches()
                        || PLANT_GENUS.matcher(spaced(name)).matches());
    }

    static boolean namesHunter(String name) {
        return name.length() < LONGEST_NAME && HUNTER.matcher(spaced(name)).matches();
    }

    private static String spaced(String name) {
        return JOINT.matcher(name).replaceAll(" ");
    }

    /** Whether a name stands for the world outside the web, as in flow networks. */
    public static boolean namesOutside(String name) {
        return OUTSIDE.contains(name.toLowerCase(Locale.ROOT));
    }

    static Optional<String> metabolicType(String word) {
        String key = Words.key(word);
        if (PRODUCERS.matcher(key).matches()) {
            return Optional.of(PRODUCER);
        }
        if (VERTEBRATES.matcher(key).matches()) {
            return Optional.of(VERTEBRATE);
        }
        return INVERTEBRATES.matcher(key).matches() ? Optional.of(INVERTEBRATE) : Optional.empty();
    }

    static Optional<String> lifestyle(String word) {
        String key = Words.key(word);
        if (PARASITES.matcher(key).matches()) {
            return Optional.of(PARASITE);
        }
        if (DEAD.matcher(key).matches()) {
            return Optional.of(DETRITUS);
        }
        return "freeliving".equals(key) || "commensal".equals(key) ? Optional.of("free-living") : Optional.empty();
    }
}
