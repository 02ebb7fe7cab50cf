package org.stageweb.diagram.tests;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.stageweb.workbench.tests.driver.Bench;

/** Works the real mouse and keyboard through the window system. Each step waits until the window has seen it. */
final class Hand {
    static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
    static final int RIGHT = InputEvent.BUTTON3_DOWN_MASK;

    private final Robot robot;

    Hand() {
        // AWT would otherwise load GTK for screenshots, and get in the way of SWT.
        System.setProperty("awt.robot.gtk", "false");
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Does something, and waits for an event that passes a test. */
    private static void seen(int type, Predicate<Event> test, Runnable action) {
        AtomicBoolean seen = new AtomicBoolean();
        Listener filter = event -> seen.compareAndSet(false, test.test(event));
        Bench.ui(() -> Display.getCurrent().addFilter(type, filter));
        action.run();
        Bench.await("event " + type, seen::get);
        Bench.ui(() -> Display.getCurrent().removeFilter(type, filter));
    }

    /** Moves without waiting. */
    void glide(Point screen) {
        robot.mouseMove(screen.x, screen.y);
    }

    void move(Point screen) {
        glide(new Point(screen.x + 1, screen.y));
        seen(
                SWT.MouseMove,
                event -> ((Control) event.widget).toDisplay(event.x, event.y).equals(screen),
                () -> glide(screen));
    }

    void press(int button) {
        seen(SWT.MouseDown, _ -> true, () -> robot.mousePress(button));
    }

    void release(int button) {
        seen(SWT.MouseUp, _ -> true, () -> robot.mouseRelease(button));
    }

    void click(Point screen) {
        move(screen);
        press(LEFT);
        release(LEFT);
    }

    void drag(Point from, Point to) {
        move(from);
        press(LEFT);
        move(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        move(to);
        release(LEFT);
    }

    /** Opens the context menu, and chooses by the letters that its items underline. */
    void choose(Point screen, int... letters) {
        move(screen);
        press(RIGHT);
        for (int letter = 0; letter < letters.length; letter++) {
            int previous = letter - 1;
            seen(SWT.Show, event -> event.widget instanceof Menu, () -> {
                if (previous < 0) {
                    robot.mouseRelease(RIGHT);
                } else {
                    keys(letters[previous]);
                }
            });
            Bench.await("the menu", () -> !Display.getCurrent().readAndDispatch());
        }
        seen(SWT.Selection, event -> event.widget instanceof MenuItem, () -> keys(letters[letters.length - 1]));
    }

    /** Presses keys together, without waiting. */
    void keys(int... codes) {
        Arrays.stream(codes).forEach(robot::keyPress);
        IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    }

    void control(int code) {
        keys(KeyEvent.VK_CONTROL, code);
    }

    /** Types small letters, digits and points into the text field that is about to open, and presses Enter. */
    void enter(String text) {
        Bench.await("a text field", () -> Display.getCurrent().getFocusControl() instanceof Text);
        text.chars().forEach(letter -> keys(KeyEvent.getExtendedKeyCodeForChar(letter)));
        Bench.await(
                "the text " + text,
                () -> Display.getCurrent().getFocusControl() instanceof Text field
                        && field.getText().equals(text));
        seen(SWT.Traverse, event -> event.detail == SWT.TRAVERSE_RETURN, () -> keys(KeyEvent.VK_ENTER));
    }
}
