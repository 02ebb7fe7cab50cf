package org.stageweb.api.observed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.table.Sheet;

/** A series while it is read. */
final class Draft {
    record Point(double time, double value, double weight) {}

    final String heading;
    final String target;
    final List<Point> points = new ArrayList<>();
    Quantity quantity = Quantity.BIOMASS;
    boolean index;
    double weight = 1;
    /** What turns the values into the model's unit. */
    double factor = 1;

    Draft(String heading, String target) {
        this.heading = heading;
        this.target = target;
    }

    /** Adds a cell, unless it is a gap. */
    void add(double time, Sheet.Line line, int column, double pointWeight, double mass) {
        OptionalDouble value = line.number(column);
        if (value.isPresent()) {
            if (value.getAsDouble() < 0) {
                throw line.fault(heading + " is negative (" + Numbers.text(value.getAsDouble())
                        + "); leave the cell blank if nothing was observed");
            }
            points.add(new Point(time, value.getAsDouble() * mass, pointWeight));
        }
    }

    ObservedSeries finish(String name) {
        points.sort(Comparator.comparingDouble(Point::time));
        return new ObservedSeries(
                name,
                target,
                quantity,
                index,
                points.stream().mapToDouble(Point::time).toArray(),
                points.stream().mapToDouble(point -> point.value() * factor).toArray(),
                points.stream().mapToDouble(point -> point.weight() * weight).toArray());
    }
}
