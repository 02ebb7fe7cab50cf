package org.stageweb.engine;

import org.stageweb.api.Notes;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;

/** One finished run, with what its analyses found and what was assumed on the way. */
public record RunResult(RunPlan plan, Trajectory trajectory, Findings findings, Notes notes) {
    /** Writes {@code time,<node>,...} with a row for each output time. */
    public void writeCsv(Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.text("time").row(trajectory.web().names(_ -> true));
        for (int row = 0; row < trajectory.rowCount(); row++) {
            csv.number(trajectory.time(row));
            for (double value : trajectory.state(row)) {
                csv.number(value);
            }
            csv.endRow();
        }
    }
}
