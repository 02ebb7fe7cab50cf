package org.stageweb.workbench.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.widgets.Dialogs;

/** Saves the web that its one page makes as a {@code .foodweb} file, and opens it. */
public final class WebWizard extends Wizard {
    private static final Point WIDE = new Point(1080, 480);
    private static final Point NARROW = new Point(620, 170);

    private final WebPage page;

    private WebWizard(WebPage page) {
        this.page = page;
        setWindowTitle("StageWeb");
        addPage(page);
    }

    public static void newWeb() {
        open(new NewWebPage(), NARROW);
    }

    public static void generateWeb() {
        open(new GeneratePage(), WIDE);
    }

    public static void importWeb(Optional<Path> source) {
        open(new ImportPage(source), WIDE);
    }

    private static void open(WebPage page, Point size) {
        page.setPreferredSize(size);
        WizardDialog dialog = new WizardDialog(Dialogs.shell(), new WebWizard(page));
        dialog.setHelpAvailable(false);
        if (dialog.open() == WizardDialog.OK) {
            page.saved().ifPresent(Editors::open);
        }
    }

    @Override
    public boolean performFinish() {
        return page.save();
    }
}
