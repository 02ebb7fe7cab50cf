package org.stageweb.workbench.plot;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stageweb.api.Numbers;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The time slider, which replays the run on the diagram. */
final class ReplayBar {
    private static final int FRAME_MILLIS = 40;
    private static final int FRAMES = 250;

    private final Scale slider;
    private final Label time;
    private final ToolItem play;
    private final ToolItem end;
    private final Runnable frame = this::advance;
    private boolean playing;

    /** Adds three controls to the parent. */
    ReplayBar(Composite parent) {
        ToolBar tools = Widgets.toolBar(parent);
        play = Widgets.tool(tools, Icons.PLAY, "Replay the run on the diagram", () -> setPlaying(!playing));
        end = Widgets.tool(
                tools, Icons.REMOVE, "End the replay", () -> Runs.get().replay(OptionalInt.empty()));
        slider = Widgets.sized(new Scale(parent, SWT.HORIZONTAL), 260);
        slider.setToolTipText("Drag to see the web at any time of the run");
        slider.addListener(
                SWT.Selection, _ -> Runs.get().replay(OptionalInt.of(Math.min(slider.getSelection(), lastRow()))));
        time = Widgets.sized(Widgets.label(parent, ""), 76);
        Runs.get().onRun(slider, this::refresh);
        Runs.get().onReplay(slider, this::refresh);
        refresh();
    }

    private int lastRow() {
        return Runs.get()
                .run()
                .map(run -> run.result().trajectory().rowCount() - 1)
                .orElse(0);
    }

    private void refresh() {
        int row = Runs.get().replayRow().orElse(lastRow());
        slider.setMaximum(Math.max(1, lastRow()));
        slider.setSelection(row);
        slider.setEnabled(lastRow() > 0);
        play.setEnabled(lastRow() > 0);
        end.setEnabled(Runs.get().replayRow().isPresent());
        time.setText(Runs.get()
                .run()
                .map(run -> "t = " + Numbers.text(run.result().trajectory().time(row), 5))
                .orElse(""));
        if (playing && Runs.get().replayRow().isEmpty()) {
            setPlaying(false);
        }
    }

    private void setPlaying(boolean on) {
        if (on && Runs.get().replayRow().orElse(lastRow()) >= lastRow()) {
            Runs.get().replay(OptionalInt.of(0));
        }
        playing = on;
        play.setImage((on ? Icons.PAUSE : Icons.PLAY).image());
        slider.getDisplay().timerExec(on ? FRAME_MILLIS : -1, frame);
    }

    private void advance() {
        if (!slider.isDisposed()) {
            int row = Math.min(lastRow(), Runs.get().replayRow().orElse(0) + Math.max(1, lastRow() / FRAMES));
            Runs.get().replay(OptionalInt.of(row));
            setPlaying(row < lastRow());
        }
    }
}
