package org.stageweb.ecopath.balance;

import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * A species whose stages are stanzas. The oldest stanza with a given biomass leads the others' biomasses, and the
 * oldest with a given QB their consumption.
 *
 * @param mortality by stanza, Z where it is not PB; else NaN
 */
public record Stanzas(
        Species species,
        List<Integer> firstMonths,
        double[] mortality,
        double k,
        double d,
        double maturityWeight,
        double accumulation,
        double recruitmentPower) {
    private static final double USUAL_D = 0.66667;
    private static final double USUAL_MATURITY = 0.09;

    static Stanzas of(Web web, Species species, Notes notes) {
        String name = "'" + species.name() + "'";
        double k = shared(web, species, Traits.GROWTH_K, Double.NaN);
        List<Integer> firstMonths = new ArrayList<>();
        for (int node : species.stages()) {
            double first = web.nodeTraits().number(Traits.FIRST_MONTH, node, firstMonths.isEmpty() ? 0 : Double.NaN);
            if (Double.isNaN(first) || Double.isNaN(k)) {
                throw new InputException("the stages of " + name + " need ages to be Ecopath's stanzas: give each a"
                        + " first_month, and the species a vbgf_k; or merge them with the structure collapse");
            }
            if (first != Math.rint(first) || (firstMonths.isEmpty() ? first != 0 : first <= firstMonths.getLast())) {
                throw new InputException(
                        "the stanzas of " + name + " must begin at whole months that rise from 0, but '"
                                + web.name(node) + "' has first_month " + Numbers.text(first));
            }
            firstMonths.add((int) first);
        }
        double maturity = shared(web, species, Traits.MATURITY_WEIGHT, Double.NaN);
        if (Double.isNaN(maturity)) {
            notes.assume(
                    name + " has no maturity_weight, so it matures at " + USUAL_MATURITY + " of its final weight.");
        }
        return new Stanzas(
                species,
                List.copyOf(firstMonths),
                species.stages().stream()
                        .mapToDouble(node -> web.nodeTraits().number(Traits.STANZA_MORTALITY, node))
                        .toArray(),
                k,
                shared(web, species, Traits.GROWTH_D, USUAL_D),
                Double.isNaN(maturity) ? USUAL_MATURITY : maturity,
                shared(web, species, Traits.STANZA_ACCUMULATION, 0),
                shared(web, species, Traits.RECRUITMENT_POWER, 1));
    }

    /** A value of the whole species, which any of its stanzas may carry. */
    private static double shared(Web web, Species species, Trait trait, double fallback) {
        double found = Double.NaN;
        for (int node : species.stages()) {
            double value = web.nodeTraits().number(trait, node, found);
            if (!Double.isNaN(found) && value != found) {
                throw new InputException("the stanzas of '" + species.name() + "' must share one " + trait.name()
                        + ", but have " + Numbers.text(found) + " and " + Numbers.text(value));
            }
            found = value;
        }
        return Double.isNaN(found) ? fallback : found;
    }

    public int count() {
        return firstMonths.size();
    }

    public int node(int stanza) {
        return species.stages().get(stanza);
    }

    /** The oldest stanza that has a value among those by node; -1 if none has. */
    public int leader(double[] byNode) {
        int stanza = count() - 1;
        while (stanza >= 0 && Double.isNaN(byNode[node(stanza)])) {
            stanza--;
        }
        return stanza;
    }

    /** The death rate Z of a stanza, given PB by node. */
    public double deathRate(int stanza, double[] pb) {
        return Double.isNaN(mortality[stanza]) ? pb[node(stanza)] : mortality[stanza];
    }

    /** The age table, given PB by node. */
    public AgeTable table(double[] pb) {
        List<Double> rates = new ArrayList<>();
        for (int stanza = 0; stanza < count(); stanza++) {
            rates.add(deathRate(stanza, pb) + accumulation);
        }
        if (rates.stream().anyMatch(rate -> rate.isNaN()) || !(rates.getLast() > 0)) {
            throw new InputException("each stanza of '" + species.name()
                    + "' needs a PB, and the oldest's must be above 0 with its stanza_accumulation added");
        }
        return AgeTable.of(new AgeTable.Key(k, d, firstMonths, rates));
    }
}
