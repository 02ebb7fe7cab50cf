package org.stageweb.workbench.scenario;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.WrittenModels;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.help.Article;
import org.stageweb.workbench.help.ArticlePane;
import org.stageweb.workbench.help.Manual;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Widgets;

/** The scenario editor's page for the model: its parameters, and beside them its equations. */
final class ModelPage {
    private ModelPage() {}

    static Control create(Composite parent, ScenarioDocument document) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Control form = new ScenarioForm(sash, document, ParameterForm.Look.FULL, ScenarioPages::model).control();
        IntStream.of(SWT.Show, SWT.Hide)
                .forEach(type -> sash.addListener(type, _ -> form.notifyListeners(type, new Event())));
        Composite side = Widgets.page(sash, 0);
        ArticlePane equations = new ArticlePane(side);
        sash.setWeights(3, 2);
        Latest<Runnable> reading = new Latest<>(
                "Reading the model's equations",
                sash,
                Runnable::run,
                fault -> equations.show(Article.ofCode("", fault)));
        AtomicReference<Optional<Plugin<?>>> shown = new AtomicReference<>(Optional.empty());
        Runnable refresh = () -> {
            ScenarioValues values = document.values(Optional.empty());
            Optional<Plugin<?>> model = values.plugin(values.slot(Kind.MODEL));
            if (!model.equals(shown.getAndSet(model))) {
                reading.ask(() -> {
                    Optional<Article.Section> page = model.filter(
                                    plugin -> plugin.text().isEmpty())
                            .flatMap(plugin -> Manual.read().ofModel(plugin.id()));
                    return () -> page.ifPresentOrElse(
                            section -> equations.show(section, ""),
                            () -> equations.show(Article.ofCode(
                                    "",
                                    model.flatMap(Plugin::text)
                                            .map(WrittenModels.Text::text)
                                            .orElse("The manual has no page on this model."))));
                });
            }
        };
        document.listen(sash, refresh);
        Documents.get().onWebs(sash, refresh);
        refresh.run();
        return sash;
    }
}
