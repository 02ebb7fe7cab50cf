package org.stageweb.events;

import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Strong and weak year classes. */
public final class RecruitmentNoise implements Event {
    private static final String ID = "recruitment-noise";
    private static final Parameter<List<String>> SPECIES = Parameter.nodes("targets")
            .label("Targets")
            .help("The species whose youngest stage it acts on. By default, all with several stages.")
            .source(Source.ourChoice(""));
    private static final Parameter<Boolean> SHARED = Parameter.flag("sharedNoise", false)
            .label("Same years for all")
            .help("Whether all species have the same good and bad years.")
            .source(Source.ourChoice("each species has its own luck"));

    @Override
    public String description() {
        return "Once a year, just after any yearly step, multiplies the youngest stage of each chosen species by a"
                + " seeded random factor with mean 1.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SPECIES,
                YearlyFactors.SPREAD,
                YearlyFactors.CORRELATION,
                SHARED,
                YearlyFactors.YEAR,
                Timing.START,
                Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Web web = run.web();
        Stream<Species> chosen = settings.get(SPECIES).isEmpty()
                ? web.species().stream().filter(Species::isStaged)
                : settings.get(SPECIES).stream().map(name -> Targets.species(ID, run, name));
        int[] youngest = chosen.mapToInt(species -> species.stages().getFirst())
                .distinct()
                .toArray();
        if (youngest.length == 0) {
            throw new InputException(ID + ": no species has several stages, so name some in targets");
        }
        List<YearlyFactors> luck = Stream.generate(() -> new YearlyFactors(run, settings))
                .limit(settings.get(SHARED) ? 1 : youngest.length)
                .toList();
        double year = YearlyFactors.yearLength(ID, run, settings);
        double first = Math.max(1, Math.ceil(Timing.start(run, settings, notes) / year)) * year;
        double stop = Timing.stop(settings);
        return Timing.schedule(
                after -> Timing.before(stop, Timing.nextOnGrid(after, first, year)),
                now -> {
                    double[] factors =
                            luck.stream().mapToDouble(YearlyFactors::next).toArray();
                    for (int i = 0; i < youngest.length; i++) {
                        now.state()[youngest[i]] *= factors[i % factors.length];
                    }
                },
                end -> Timing.forcing(end, first, stop, luck.getFirst().period()));
    }
}
