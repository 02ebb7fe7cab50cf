package org.stageweb.atn.seasonal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;

/** The seasonal core with the defaults of Nonaka and Kuparinen (2021). The preprint lacks its tables of values. */
public final class NonakaModel extends SeasonalModel {
    private record Default(String value, Source source) {}

    private static final Source PAPER = Source.paper("Nonaka and Kuparinen 2021");
    private static final Source TABLE = Source.recovered("the journal's Table 1b, as a third party quotes it");
    private static final Source FITTED = Source.fitted("brings persistence and fish biomass near the published levels");
    private static final Source PREFERENCE =
            Source.ourChoice("the paper gives the order; the sizes offset the producers' biomass");
    private static final Source AS_BLAND =
            Source.ourChoice("as in Bland et al. 2019, the paper's source of many values");

    private static final Map<String, Default> DEFAULTS = new HashMap<>();

    static {
        Map.of(
                        "linked",
                        "true",
                        "seasonLength",
                        "90",
                        "hillExponent",
                        "1.8",
                        "preferenceSkipsExtinct",
                        "true",
                        "sharedInterference",
                        "false",
                        "extinctionThreshold",
                        "1e-6",
                        "maxInvestment",
                        "0.2",
                        "orphanYears",
                        "10",
                        "initialMin",
                        "0.1",
                        "initialMax",
                        "100")
                .forEach((name, value) -> DEFAULTS.put(name, new Default(value, PAPER)));
        DEFAULTS.put("massRatioInvertebrate", new Default(Numbers.text(StrictMath.pow(10, 1.15)), PAPER));
        DEFAULTS.put("massRatioFish", new Default(Numbers.text(StrictMath.pow(10, 2.6)), PAPER));
        Map.of(
                        "maxConsumptionInvertebrate",
                        "8",
                        "maxConsumptionFish",
                        "4",
                        "assimilationOfProducer",
                        "0.45",
                        "assimilationOfInvertebrate",
                        "0.75",
                        "assimilationOfFish",
                        "0.95")
                .forEach((name, value) -> DEFAULTS.put(name, new Default(value, TABLE)));
        Map.of(
                        "fishPreferenceForProducer",
                        "1",
                        "fishPreferenceForInvertebrate",
                        "100",
                        "fishPreferenceForFish",
                        "200",
                        "invertebratePreferenceForProducer",
                        "1",
                        "invertebratePreferenceForInvertebrate",
                        "100",
                        "invertebratePreferenceForFish",
                        "50")
                .forEach((name, value) -> DEFAULTS.put(name, new Default(value, PREFERENCE)));
        SeasonalParameters.FISH_INTERFERENCE
                .keySet()
                .forEach(type -> DEFAULTS.put("halfSaturation" + type.title(), new Default("5", FITTED)));
        DEFAULTS.put(
                "terminalSpawnFraction",
                new Default("0.5", Source.ourChoice("the paper says only that it differs from Bland's 0.9")));
    }

    @Override
    public String description() {
        return "Bland's seasons with preferences over living prey, eggs made from surplus, and the loss of species that"
                + " have no young. Its fish half-saturations are fitted, and many other values are our choice.";
    }

    @Override
    public List<String> references() {
        return List.of(
                "Nonaka, E. and Kuparinen, A. (2021). A modified niche model for generating food webs with stage-structured consumers. Preprint. doi:10.22541/au.161211501.10254178/v1",
                BLAND);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SeasonalParameters.all().stream()
                .<Parameter<?>>map(NonakaModel::adapt)
                .toList();
    }

    private static Parameter<?> adapt(Parameter<?> parameter) {
        Default own = DEFAULTS.getOrDefault(parameter.name(), new Default(parameter.defaultText(), AS_BLAND));
        return parameter.exactText().isPresent() ? parameter : parameter.withDefault(own.value(), own.source());
    }
}
