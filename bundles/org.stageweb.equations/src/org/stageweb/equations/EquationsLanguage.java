package org.stageweb.equations;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.dynamics.ModelLanguage;
import org.stageweb.api.web.Web;
import org.stageweb.equations.export.MathMl;
import org.stageweb.equations.export.RScript;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.run.TypedModel;
import org.stageweb.equations.syntax.Statement;

/** Files that end in {@code .equations}. */
public final class EquationsLanguage implements ModelLanguage {
    @Override
    public String description() {
        return "A model as a text of equations: what happens at a node and along a link. It is compiled, and runs on"
                + " any web.";
    }

    @Override
    public Written read(String text, Path origin) {
        Blueprint blueprint = Blueprint.of(text);
        String family =
                blueprint.statement(Statement.Kind.FAMILY).map(Statement::name).orElse(blueprint.id());
        return new Written(blueprint.id(), blueprint.title(), family, new TypedModel(blueprint, origin.toString()));
    }

    @Override
    public String typeset(String text) {
        return MathMl.of(Blueprint.of(text));
    }

    @Override
    public Optional<String> script(Model model, Web web, Settings settings, double[] times) {
        return model instanceof TypedModel typed
                ? Optional.of(RScript.of(typed, web, settings, times))
                : Optional.empty();
    }
}
