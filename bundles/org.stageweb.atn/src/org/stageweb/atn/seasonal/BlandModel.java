package org.stageweb.atn.seasonal;

import java.util.List;
import org.stageweb.api.Parameter;

/** The seasonal core with the defaults of Bland, Valdovinos, Hutchings and Kuparinen (2019). */
public final class BlandModel extends SeasonalModel {
    @Override
    public String description() {
        return "Bioenergetic feeding through a season, after which fish grow into their next stage and the oldest spawn.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SeasonalParameters.all();
    }
}
