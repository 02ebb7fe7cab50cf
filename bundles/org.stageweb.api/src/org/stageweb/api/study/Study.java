package org.stageweb.api.study;

import java.util.Optional;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;

/**
 * A question that takes many runs. Extension point {@code org.stageweb.api.studies}. Its id is also its command, and
 * each parameter a flag: {@code maxSteps} is {@code --max-steps}.
 *
 * <p>A study resumes by being conducted again, with its finished tasks answered from the journal. So it must ask for
 * the same tasks each time: no clock, and no chance but from {@link Inquiry#seed()}. It writes no file itself.
 */
public interface Study extends Contribution {
    /** What {@code --out} means to its command. */
    enum Output {
        /** The results folder, which must be named. */
        FOLDER,
        /** The results folder. Without it the account is printed and nothing is kept. */
        OPTIONAL_FOLDER,
        /** The file of the web that it {@linkplain Report#propose(Web) proposes}. {@code --report} names a folder. */
        WEB
    }

    /**
     * Chooses the runs, has them made, and reports.
     *
     * @throws InputException for bad input, best before the first task
     * @throws RunFailure if it has nothing to report
     */
    void conduct(Inquiry inquiry, Settings settings, Report report);

    /**
     * Whether nearly all its work is in its first batch of tasks, and choosing that batch takes no time. It can then
     * run in shards and on a cluster.
     */
    default boolean isPlannedAhead(Settings settings) {
        return false;
    }

    /** What its command writes. */
    default Output output() {
        return Output.FOLDER;
    }

    /** For a study that needs no web, the parameter that its command takes in the web's place. */
    default Optional<Parameter<?>> subject() {
        return Optional.empty();
    }

    /**
     * For a study whose new results replace its earlier ones, a file that only its folders hold. Otherwise a folder
     * with the results of another question is refused.
     */
    default Optional<String> replacesFolderWith() {
        return Optional.empty();
    }

    /** The number of replicates where the user names none. */
    default int usualReplicates() {
        return 1;
    }
}
