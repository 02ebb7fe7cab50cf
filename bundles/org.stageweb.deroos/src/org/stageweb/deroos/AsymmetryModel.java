package org.stageweb.deroos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;

/** What de Roos's density and biomass models share. */
abstract class AsymmetryModel implements Model {
    /** The parameters that only this variant has. */
    abstract List<Parameter<?>> ownParameters();

    abstract LifeCycle lifeCycle(Settings settings);

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(DeRoosParameters.FORAGING, DeRoosParameters.PREDATION));
        all.addAll(ownParameters());
        all.addAll(List.of(
                DeRoosParameters.PRODUCTIVITY,
                DeRoosParameters.TURNOVER,
                DeRoosParameters.THRESHOLD,
                DeRoosParameters.EXTINCTION_START,
                DeRoosParameters.EXTINCTION_INTERVAL,
                DeRoosParameters.INITIAL_DENSITY));
        all.addAll(DeRoosParameters.ofTraits());
        all.addAll(List.of(
                DeRoosParameters.QUIET_TIME, DeRoosParameters.EARLY_REMOVAL, DeRoosParameters.ROUND_PREFERENCES));
        return all;
    }

    @Override
    public List<Trait> traits() {
        List<Trait> traits = new ArrayList<>(List.of(Trait.INITIAL, Trait.BODY_MASS));
        Arrays.stream(Allometry.values()).map(Allometry::trait).forEach(traits::add);
        traits.addAll(List.of(DeRoosParameters.HALF_SATURATION, Trait.WEIGHT));
        return traits;
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        LifeCycle cycle = lifeCycle(settings);
        return new CommunityDynamics(Community.of(web, cycle.stageNames(), settings, notes), cycle, settings);
    }
}
