package org.stageweb.api.dynamics;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;

/**
 * Makes models at run time, from text. Extension point {@code org.stageweb.api.languages}; its id is the ending of
 * such files, without the dot. The path of a file may then stand wherever a model's id can.
 */
public interface ModelLanguage extends Contribution {
    /**
     * A model made from a text. Its parameters and traits are those that the text declares.
     *
     * @param id what it is called in results, and once it is installed
     * @param family the id of the model whose units its rates share; its own id if there is none
     */
    record Written(String id, String title, String family, Model model) {}

    /**
     * Makes the model. StageWeb keeps it for as long as the text stays the same.
     *
     * @param origin only to be named in messages
     * @throws InputException naming the line, the column and the cause
     */
    Written read(String text, Path origin);

    /** The equations of a text that {@link #read} accepts, as MathML with all its text escaped; or nothing. */
    default String typeset(String text) {
        return "";
    }

    /**
     * A self-contained R script that runs one of this language's models and prints the state at some times, if the
     * language can write one.
     */
    default Optional<String> script(Model model, Web web, Settings settings, double[] times) {
        return Optional.empty();
    }
}
