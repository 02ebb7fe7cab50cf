package org.stageweb.workbench.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Makes an empty web to draw in. */
final class NewWebPage extends WebPage {
    /** People come to draw life stages, so a new web starts with a model in which they grow into each other. */
    private static final String FIRST_MODEL = "nonaka-2021";

    private String title = "My food web";
    private Optional<Plugin<Model>> model = Plugins.find(Kind.MODEL, FIRST_MODEL);

    NewWebPage() {
        super("New food web", "Start an empty web, and draw its species and who eats whom.");
    }

    @Override
    protected void createContent(Composite page) {
        Composite rows = Widgets.grid(page, 2);
        Widgets.label(rows, "Title");
        Text field = Widgets.wide(new Text(rows, SWT.BORDER));
        field.setText(title);
        field.selectAll();
        field.addListener(SWT.Modify, _ -> {
            title = field.getText().strip();
            update();
        });
        Widgets.label(rows, "Model");
        List<Plugin<Model>> models = Plugins.all(Kind.MODEL);
        Label description = Widgets.hint(page, describeModel());
        Widgets.wide(Widgets.choice(rows, models.stream().map(Plugin::name).toList(), index -> {
                    model = Optional.of(models.get(index));
                    Widgets.say(description, describeModel(), Colours.MUTED);
                    update();
                }))
                .select(model.map(models::indexOf).orElse(-1));
    }

    private String describeModel() {
        return model.map(plugin -> plugin.instance().description() + " ").orElse("")
                + "You can change the model at any time.";
    }

    @Override
    protected void update() {
        WebBuilder web = new WebBuilder(title);
        model.ifPresent(plugin -> web.properties().put(Web.RUN_PREFIX + "model", plugin.id()));
        suggest(title);
        offer(Optional.of(web.build()), Optional.empty());
    }
}
