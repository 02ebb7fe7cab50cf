package org.stageweb.workbench.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** A wizard page that makes a web, and asks where to keep it. It never overwrites a file. */
abstract class WebPage extends WizardPage {
    private final String purpose;
    private Point preferredSize = new Point(SWT.DEFAULT, SWT.DEFAULT);
    private Optional<Text> target = Optional.empty();
    private Optional<Web> web = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private Optional<Path> saved = Optional.empty();
    private String suggested = "";

    WebPage(String title, String purpose) {
        super(title, title, null);
        this.purpose = purpose;
        setDescription(purpose);
        setPageComplete(false);
    }

    protected abstract void createContent(Composite page);

    /** Called once all the widgets exist, to make the first web. */
    protected abstract void update();

    void setPreferredSize(Point size) {
        preferredSize = size;
    }

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        Composite page = Widgets.page(frame, 8);
        GridDataFactory.fillDefaults().grab(true, true).hint(preferredSize).applyTo(page);
        createContent(page);
        Composite row = Widgets.grid(page, 3);
        Widgets.label(row, "Save as");
        Text field = Widgets.wide(new Text(row, SWT.BORDER));
        field.addListener(SWT.Modify, _ -> validate());
        Widgets.button(
                row,
                "Browse\u2026",
                () -> Dialogs.saveFile(
                                "Save the web as",
                                suggested.isEmpty()
                                        ? UserState.get().workFolder().resolve("web.foodweb")
                                        : Path.of(suggested),
                                "foodweb")
                        .ifPresent(file -> field.setText(file.toString())));
        target = Optional.of(field);
        setControl(frame);
        update();
    }

    /** Proposes a file name, unless the user has typed one. */
    protected final void suggest(String name) {
        Text field = target.orElseThrow();
        if (field.getText().equals(suggested)) {
            suggested = FileNames.unused(UserState.get().workFolder(), FileNames.slug(name), FileNames.WEB)
                    .toString();
            field.setText(suggested);
        }
    }

    /** Sets the web that Finish saves: none while it is being made, or if there is a fault. */
    protected final void offer(Optional<Web> made, Optional<String> reason) {
        web = made;
        fault = reason;
        validate();
    }

    private Path targetFile() {
        String text = target.orElseThrow().getText();
        if (text.isBlank()) {
            throw new InputException("Name the file to save the web in.");
        }
        Path typed = FileNames.typed(UserState.get().workFolder(), text);
        Path file = FileNames.endsWith(typed, FileNames.WEB) ? typed : Path.of(typed + FileNames.WEB);
        if (Files.exists(file)) {
            throw new InputException(FileNames.name(file) + " exists already. Choose another name.");
        }
        return file;
    }

    private void validate() {
        Optional<String> problem = fault;
        try {
            web.ifPresent(_ -> targetFile());
        } catch (InputException e) {
            problem = Optional.of(e.getMessage());
        }
        setMessage(problem.orElse(purpose), problem.isPresent() ? ERROR : NONE);
        setPageComplete(web.isPresent() && problem.isEmpty());
    }

    final boolean save() {
        try {
            Path file = targetFile();
            Web made = web.orElseThrow();
            getContainer().run(true, false, _ -> ModelFiles.save(FoodWebs.toModel(made), file));
            saved = Optional.of(file);
        } catch (java.lang.reflect.InvocationTargetException e) {
            setMessage(Background.explain(e.getCause()), ERROR);
        } catch (InputException | InterruptedException e) {
            setMessage(Background.explain(e), ERROR);
        }
        return saved.isPresent();
    }

    final Optional<Path> saved() {
        return saved;
    }
}
