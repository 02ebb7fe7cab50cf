package org.example.metamorphosis;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Conformance;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** stageweb build-plugin runs this before it packs the jar. */
public final class MetamorphosisTest {
    public static void main(String[] arguments) {
        Model model = new DietShiftModel();
        List<String> faults = Conformance.check(model);
        if (!faults.isEmpty()) {
            throw new AssertionError(String.join("\n", faults));
        }

        WebBuilder pond = new WebBuilder("pond");
        int algae = pond.addNode("algae");
        int midges = pond.addNode("midges");
        int frog = pond.addNode("frog");
        pond.addLink(frog, algae);
        pond.addLink(frog, midges);
        Structure structure = new Metamorphosis();
        Web web = structure.apply(
                pond.build(), Settings.defaults(structure.parameters()), new SplittableRandom(1), new Notes());

        // The equilibrium worked out by hand: algae, midges, larvae and adults.
        double[] equilibrium = {4, 3, 2, 4};
        double[] rates = new double[Lanes.padded(equilibrium.length)];
        model.prepare(web, Settings.defaults(model.parameters()), new Notes())
                .equations(equilibrium)
                .rates(0, Arrays.copyOf(equilibrium, rates.length), rates);
        if (!Arrays.stream(rates).allMatch(rate -> Math.abs(rate) < 1e-12)) {
            throw new AssertionError("at the equilibrium the rates are " + Arrays.toString(rates));
        }
    }
}
