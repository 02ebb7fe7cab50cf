package org.stageweb.ecopath.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Mending;
import org.stageweb.ecopath.balance.Overdraft;
import org.stageweb.ecopath.balance.Prebal;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.ecosim.EcosimModel;
import org.stageweb.ecopath.indices.Tabulation;

/** Ecopath's mass balance, with advice where it fails and checks of plausibility. */
public final class BalanceStudy implements Study {
    private static final List<String> COLUMNS = List.of("node", "trophic_level", "biomass", "pb", "qb", "ee", "catch");
    private static final int REMEDIES_SHOWN = 5;

    @Override
    public String description() {
        return "Ecopath's mass balance: estimates each missing biomass or EE. For each EE above 1 it says who takes how"
                + " much, and the smallest changes that would mend it. Its report adds checks of plausibility (PREBAL).";
    }

    @Override
    public Output output() {
        return Output.OPTIONAL_FOLDER;
    }

    /** The inquiry's run under Ecosim, whose traits and settings the balance shares. */
    static Setup underEcosim(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (!setup.modelId().equals(EcosimModel.ID)) {
            setup = setup.withModel(EcosimModel.ID);
            for (Map.Entry<String, String> value : inquiry.values().entrySet()) {
                setup = setup.set(value.getKey(), value.getValue());
            }
        }
        return setup;
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Setup setup = underEcosim(inquiry);
        Balance balance = EcosimModel.balance(setup.web(report.notes()), setup.modelSettings(), report.notes());
        List<Overdraft> overdrafts = Overdraft.all(balance);
        report.answer().put("balanced", overdrafts.isEmpty());
        if (overdrafts.isEmpty()) {
            report.paragraph("The model is balanced: no EE is above 1.");
        } else {
            report.warning("The model is not balanced: EE is above 1 for "
                    + Notes.list(overdrafts.stream().map(Overdraft::group).toList()) + ".");
        }
        estimates(balance, report);
        overdrafts(overdrafts, report);
        Optional<Mending> mending = Mending.together(balance);
        mending.ifPresent(found -> propose(found, setup, report));
        if (setup.givenWeb()
                .filter(given -> given.nodeCount() == balance.basics.size)
                .isPresent()) {
            report.propose(mending.map(Mending::web)
                    .orElseGet(() -> balance.withEstimates().build()));
        }
        plausibility(new Prebal(balance), report);
        report.method("Missing biomasses and ecotrophic efficiencies were estimated by Ecopath's mass balance, with the"
                + " equations of Rpath (Lucey et al. 2020). Plausibility was checked after Link (2010).");
        report.cite(EcosimModel.REFERENCE);
        report.cite("Link, J. S. (2010). Adding rigor to ecological network models by evaluating a set of pre-balance"
                + " diagnostics: a plea for PREBAL. Ecological Modelling 221, 1580-1591.");
    }

    private static void estimates(Balance balance, Report report) {
        double[] levels = balance.trophicLevels();
        Tabulation table = new Tabulation("balance", COLUMNS);
        for (int node : Traits.inOrder(balance.web)) {
            table.text(balance.web.name(node))
                    .numbers(
                            levels[node],
                            balance.biomass[node],
                            balance.pb[node],
                            balance.qb[node],
                            balance.ee[node],
                            balance.caught[node]);
        }
        if (Double.isNaN(levels[0])) {
            report.notes().warn("Some groups eat only each other, so there are no trophic levels.");
        }
        report.print(table.exact());
        report.save(table.exact());
        report.answer().put("groups", table.answers());
        report.heading("Basic estimates");
        report.show(table.rounded());
    }

    private static void overdrafts(List<Overdraft> overdrafts, Report report) {
        Tabulation takers = new Tabulation("takers", List.of("node", "taker", "amount", "share_of_production"));
        Tabulation remedies = new Tabulation("remedies", List.of("node", "input", "from", "to", "overdraws"));
        for (Overdraft overdraft : overdrafts) {
            report.notes().warn(overdraft.text());
            overdraft
                    .takers()
                    .forEach(taker ->
                            takers.text(overdraft.group(), taker.name()).numbers(taker.amount(), taker.share()));
            overdraft.remedies().stream()
                    .limit(REMEDIES_SHOWN)
                    .forEach(remedy -> remedies.text(
                                    overdraft.group(), remedy.change().input())
                            .numbers(remedy.change().from(), remedy.change().to())
                            .text(String.join("; ", remedy.harmed())));
        }
        report.answer().put("takers", takers.answers()).put("remedies", remedies.answers());
        if (!overdrafts.isEmpty()) {
            report.heading("Who takes how much");
            takers.addTo(report);
            report.heading("Single changes that would mend a group");
            report.paragraph(
                    "Each is enough by itself. They are ranked by their size against the pedigree, with those that overdraw another group last.");
            remedies.addTo(report);
        }
    }

    private static void propose(Mending mending, Setup setup, Report report) {
        Tabulation table = new Tabulation("mending", List.of("input", "from", "to", "change"));
        mending.changes()
                .forEach(change -> table.text(change.input())
                        .numbers(change.from(), change.to(), change.to() / change.from() - 1));
        report.heading("The smallest changes that mend all groups at once");
        report.paragraph(
                "They have the least sum of squared log changes, each over its pedigree's range. Catches stay, and"
                        + " a diet keeps its sum. They show where the strain lies; whether they are right is for the data to say.");
        table.addTo(report);
        report.answer().put("mending", table.answers());
        report.notes()
                .warn(Notes.count(mending.changes().size(), "smaller change") + " together would mend the model; the"
                        + " largest is to " + mending.changes().getFirst().text() + ". The report lists them all.");
        Map<String, String> values = mending.values();
        Setup mended = setup;
        for (Map.Entry<String, String> value : values.entrySet()) {
            mended = mended.set(value.getKey(), value.getValue());
        }
        report.propose(new Report.Proposal("mended", mended, values));
    }

    private static void plausibility(Prebal prebal, Report report) {
        Tabulation table =
                new Tabulation("prebal", List.of("check", "label", "value", "expected", "verdict", "groups"));
        for (Prebal.Check check : prebal.checks()) {
            table.text(check.key(), check.label())
                    .numbers(check.value())
                    .text(
                            check.expected(),
                            check.passed() ? "as expected" : "look again",
                            String.join("; ", check.groups()));
        }
        report.heading("Checks of plausibility");
        report.save(table.exact());
        Table shown = table.rounded();
        report.show(new Table(
                shown.name(),
                List.of("check", "value", "expected", "verdict", "groups that stand out"),
                shown.rows().stream().map(row -> row.subList(1, row.size())).toList()));
        report.show(prebal.figure());
        report.answer().put("prebal", table.answers());
    }
}
