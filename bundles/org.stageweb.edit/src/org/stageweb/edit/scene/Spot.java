package org.stageweb.edit.scene;

/** A place on the diagram, or a step across it. One unit is a pixel at full size, and y runs downwards. */
public record Spot(double x, double y) {
    public Spot plus(double right, double down) {
        return new Spot(x + right, y + down);
    }

    public Spot plus(Spot step) {
        return plus(step.x, step.y);
    }

    public Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y);
    }

    public Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    public double distance(Spot other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The place at a distance from here, on the straight way to another. */
    public Spot towards(Spot other, double distance) {
        return plus(other.minus(this).times(distance / Math.max(distance(other), 1e-9)));
    }

    /** This step turned a quarter clockwise. */
    public Spot turned() {
        return new Spot(-y, x);
    }

    /** The distance to the nearest point of a line segment. */
    public double distance(Spot from, Spot to) {
        Spot way = to.minus(from);
        double along = ((x - from.x) * way.x + (y - from.y) * way.y) / Math.max(way.x * way.x + way.y * way.y, 1e-9);
        return distance(from.plus(way.times(Math.clamp(along, 0, 1))));
    }
}
