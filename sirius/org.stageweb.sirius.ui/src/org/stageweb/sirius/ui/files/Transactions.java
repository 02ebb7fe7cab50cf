package org.stageweb.sirius.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.workspace.AbstractEMFOperation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stageweb.api.InputException;

/** The two ways in which the host changes a session. */
public final class Transactions {
    private Transactions() {}

    /**
     * Makes one undoable step, unless the edit answers that it changed nothing.
     *
     * @throws InputException if the edit is refused; nothing has changed then
     */
    public static void edit(TransactionalEditingDomain domain, String label, BooleanSupplier edit) {
        List<InputException> refusals = new ArrayList<>();
        domain.getCommandStack().execute(new RecordingCommand(domain, label) {
            @Override
            protected void doExecute() {
                try {
                    if (edit.getAsBoolean()) {
                        return;
                    }
                } catch (InputException e) {
                    refusals.add(e);
                }
                // The one fault on which the stack rolls back without logging it.
                throw new OperationCanceledException();
            }
        });
        if (!refusals.isEmpty()) {
            throw refusals.getFirst();
        }
    }

    /** Changes what is drawn and not what is saved, so it leaves no step to undo. */
    public static void redraw(TransactionalEditingDomain domain, Runnable change) {
        try {
            new AbstractEMFOperation(domain, "Refresh") {
                @Override
                @NonNullByDefault({})
                protected IStatus doExecute(IProgressMonitor monitor, IAdaptable info) {
                    change.run();
                    return Status.OK_STATUS;
                }
            }.execute(new NullProgressMonitor(), null);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
