package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.Locale;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;

/** The kinds of link, each with its own half-saturation and interference (Bland et al. 2019, Fig. 1). */
enum FeedingType {
    BY_INVERTEBRATE("Invertebrate", "an invertebrate eats anything"),
    FISH_ON_FISH("FishOnFish", "a fish eats a fish"),
    FISH_ON_OMNIVORE("FishOnOmnivore", "a fish eats an invertebrate that is no herbivore"),
    FISH_ON_SMALL_PREY("FishOnSmallPrey", "a fish eats a much smaller herbivore or producer"),
    FISH_ON_LARGE_PREY("FishOnLargePrey", "a fish eats any other herbivore or producer");

    private final String title;
    private final String meaning;

    FeedingType(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    /** As it stands within the names of parameters. */
    String title() {
        return title;
    }

    /** As it stands within labels. */
    String label() {
        return title.replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    }

    String meaning() {
        return meaning;
    }

    /** The type of every link. Diets count all links, living or not. */
    static FeedingType[] ofLinks(Web web, Guild[] guild, double[] mass, Settings settings) {
        double herbivoreShare = settings.get(SeasonalParameters.HERBIVORE_DIET_SHARE);
        double smallPreyRatio = settings.get(SeasonalParameters.SMALL_PREY_RATIO);
        int[] prey = new int[guild.length];
        int[] plants = new int[guild.length];
        for (int link = 0; link < web.linkCount(); link++) {
            prey[web.consumer(link)]++;
            plants[web.consumer(link)] += guild[web.resource(link)] == Guild.PRODUCER ? 1 : 0;
        }
        FeedingType[] types = new FeedingType[web.linkCount()];
        Arrays.setAll(types, link -> {
            int consumer = web.consumer(link);
            int eaten = web.resource(link);
            if (guild[consumer] != Guild.FISH) {
                return BY_INVERTEBRATE;
            }
            if (guild[eaten] == Guild.FISH) {
                return FISH_ON_FISH;
            }
            if (guild[eaten] == Guild.INVERTEBRATE
                    && prey[eaten] > 0
                    && (double) plants[eaten] / prey[eaten] < herbivoreShare) {
                return FISH_ON_OMNIVORE;
            }
            return mass[consumer] / mass[eaten] > smallPreyRatio ? FISH_ON_SMALL_PREY : FISH_ON_LARGE_PREY;
        });
        return types;
    }
}
