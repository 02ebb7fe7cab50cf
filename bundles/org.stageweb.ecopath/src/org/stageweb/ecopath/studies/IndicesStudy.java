package org.stageweb.ecopath.studies;

import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.indices.Indices;
import org.stageweb.ecopath.indices.Network;
import org.stageweb.ecopath.indices.Networks;
import org.stageweb.ecopath.indices.Portrait;
import org.stageweb.ecopath.indices.Tabulation;

/** The network indices of a web as it was measured or balanced, without a run. */
public final class IndicesStudy implements Study {
    @Override
    public String description() {
        return "Network indices of a web's measured flows, or of an Ecopath model's balance: throughput, Finn's cycling"
                + " index, ascendency, omnivory, transfer efficiencies, mixed trophic impacts and keystoneness; and a flow diagram.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Indices.IMPACTS);
    }

    @Override
    public Output output() {
        return Output.OPTIONAL_FOLDER;
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Indices indices = new Indices(network(inquiry, report.notes()));
        Portrait portrait = new Portrait(indices, settings, report.notes());
        Tabulation table = new Tabulation("indices", List.of("index", "value", "definition"));
        indices.values().forEach((name, value) -> {
            Metric metric = Metric.among(Indices.METRICS, name);
            table.text(name).numbers(value).text(metric.definition());
            report.answer().put(name, value);
            if (!value.isNaN()) {
                report.say(metric.label() + ": " + Numbers.text(value, 5) + ".");
            }
        });
        report.save(table.exact());
        portrait.figures().forEach(report::show);
        report.heading("By node");
        portrait.nodes().addTo(report);
        report.heading("By whole trophic level");
        portrait.levels().addTo(report);
        report.save(portrait.impacts().exact());
        report.heading("Definitions");
        report.show(table.rounded());
        report.answer()
                .put("nodes", portrait.nodes().answers())
                .put("levels", portrait.levels().answers());
        report.method(
                "Cycling follows Finn (1980), ascendency Ulanowicz (1986) with logarithms to base 2, mixed trophic"
                        + " impacts Ulanowicz and Puccia (1990), and keystoneness Libralato et al. (2006).");
        report.cite("Finn, J. T. (1980). Flow analysis of models of the Hubbard Brook ecosystem. Ecology 61, 562-571.");
        report.cite("Ulanowicz, R. E. (1986). Growth and Development: Ecosystems Phenomenology. Springer.");
        report.cite(
                "Ulanowicz, R. E. and Puccia, C. J. (1990). Mixed trophic impacts in ecosystems. Coenoses 5, 7-16.");
        report.cite("Libralato, S., Christensen, V. and Pauly, D. (2006). A method for identifying keystone species in"
                + " food web models. Ecological Modelling 195, 153-171.");
    }

    private static Network network(Inquiry inquiry, Notes notes) {
        Web web = inquiry.setup().web(notes);
        if (Networks.hasFlows(web)) {
            return Networks.measured(web, notes);
        }
        if (!web.nodeTraits().has(Traits.PB)) {
            throw new InputException("this web has no flows: its links need the trait flow, or it must be an Ecopath"
                    + " model. For simulated flows, run it with the analysis flow-indices");
        }
        // Rpath's rules leave a pool's imports and surplus out of the balance, and a network must be whole.
        Balance balance = Balance.of(BalanceStudy.underEcosim(inquiry).web(notes), false, notes);
        if (!balance.overdrawn().isEmpty()) {
            notes.warn("The model is not balanced, so the indices count as imported what is lacking of "
                    + Notes.list(
                            balance.overdrawn().stream().map(balance.web::name).toList()) + ".");
        }
        return Networks.balanced(balance);
    }
}
