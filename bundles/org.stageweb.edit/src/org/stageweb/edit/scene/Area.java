package org.stageweb.edit.scene;

/** An upright rectangle on the diagram. */
public record Area(double left, double top, double right, double bottom) {
    public static Area between(Spot a, Spot b) {
        return new Area(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Area around(Spot centre, double radius) {
        return between(centre, centre).grown(radius);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Spot centre() {
        return new Spot((left + right) / 2, (top + bottom) / 2);
    }

    public Area grown(double margin) {
        return new Area(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Area moved(Spot step) {
        return new Area(left + step.x(), top + step.y(), right + step.x(), bottom + step.y());
    }

    public Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean contains(Spot spot) {
        return spot.x() >= left && spot.x() <= right && spot.y() >= top && spot.y() <= bottom;
    }

    public boolean overlaps(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
}
