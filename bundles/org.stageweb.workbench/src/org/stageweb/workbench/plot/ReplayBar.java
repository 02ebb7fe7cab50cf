package org.stageweb.workbench.plot;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stageweb.api.Numbers;
import org.stageweb.workbench.parts.Icons;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.parts.Widgets;

/** The time slider, which replays the run on the diagram. */
final class ReplayBar {
    private static final int FRAME_MILLIS = 40;
    private static final int FRAMES = 250;

    private final Session session = Session.get();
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
        end = Widgets.tool(tools, Icons.REMOVE, "End the replay", () -> session.replay(OptionalInt.empty()));
        slider = Widgets.sized(new Scale(parent, SWT.HORIZONTAL), 260);
        slider.setToolTipText("Drag to see the web at any time of the run");
        slider.addListener(
                SWT.Selection, _ -> session.replay(OptionalInt.of(Math.min(slider.getSelection(), lastRow()))));
        time = Widgets.sized(Widgets.label(parent, ""), 76);
        session.listen(slider, Session.Topic.RUN, this::refresh);
        session.listen(slider, Session.Topic.REPLAY, this::refresh);
        refresh();
    }

    private int lastRow() {
        return session.run()
                .map(run -> run.result().trajectory().rowCount() - 1)
                .orElse(0);
    }

    private void refresh() {
        int row = session.replayRow().orElse(lastRow());
        slider.setMaximum(Math.max(1, lastRow()));
        slider.setSelection(row);
        slider.setEnabled(lastRow() > 0);
        play.setEnabled(lastRow() > 0);
        end.setEnabled(session.replayRow().isPresent());
        time.setText(session.run()
                .map(run -> "t = " + Numbers.text(run.result().trajectory().time(row), 5))
                .orElse(""));
        if (playing && session.replayRow().isEmpty()) {
            setPlaying(false);
        }
    }

    private void setPlaying(boolean on) {
        if (on && session.replayRow().orElse(lastRow()) >= lastRow()) {
            session.replay(OptionalInt.of(0));
        }
        playing = on;
        play.setImage((on ? Icons.PAUSE : Icons.PLAY).image());
        slider.getDisplay().timerExec(on ? FRAME_MILLIS : -1, frame);
    }

    private void advance() {
        if (!slider.isDisposed()) {
            int row = Math.min(lastRow(), session.replayRow().orElse(0) + Math.max(1, lastRow() / FRAMES));
            session.replay(OptionalInt.of(row));
            setPlaying(row < lastRow());
        }
    }
}
