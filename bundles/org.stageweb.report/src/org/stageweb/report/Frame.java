package org.stageweb.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The plotting area: where values fall on the page, and what of a shape lies inside. */
public record Frame(Scale x, Scale y, double left, double top, double right, double bottom) {
    private static final double SLACK = 1e-6;

    /** NaN if the value has no place. It may lie outside the frame. */
    public double across(double value) {
        return Double.isFinite(x.position(value)) ? acrossAt(x.position(value)) : Double.NaN;
    }

    /** NaN if the value has no place. It may lie outside the frame. */
    public double up(double value) {
        return Double.isFinite(y.position(value)) ? upAt(y.position(value)) : Double.NaN;
    }

    double acrossAt(double position) {
        return left + x.share(position) * (right - left);
    }

    double upAt(double position) {
        return bottom - y.share(position) * (bottom - top);
    }

    /** The position on the x axis of a place on the page. */
    public double positionAcross(double place) {
        return x.min() + (place - left) / (right - left) * (x.max() - x.min());
    }

    /** The position on the y axis of a place on the page. */
    public double positionUp(double place) {
        return y.min() + (bottom - place) / (bottom - top) * (y.max() - y.min());
    }

    /** For the end of a bar or an interval: a value below a logarithmic axis lies beyond its foot. NaN stays NaN. */
    double reach(boolean onX, double value) {
        double position = (onX ? x : y).position((onX ? x : y).logarithmic() ? Math.max(0, value) : value);
        return onX ? acrossAt(position) : upAt(position);
    }

    public boolean contains(double across, double up) {
        return across >= left - SLACK && across <= right + SLACK && up >= top - SLACK && up <= bottom + SLACK;
    }

    /** Fills the part of a rectangle that lies inside. */
    void box(Drawing drawing, double x1, double y1, double x2, double y2, Shape.Paint paint) {
        if (Math.max(x1, x2) >= left
                && Math.min(x1, x2) <= right
                && Math.max(y1, y2) >= top
                && Math.min(y1, y2) <= bottom) {
            drawing.box(
                    Math.clamp(x1, left, right),
                    Math.clamp(y1, top, bottom),
                    Math.clamp(x2, left, right),
                    Math.clamp(y2, top, bottom),
                    paint);
        }
    }

    /** How far inside one of the four edges a point is. */
    private double inside(int edge, double across, double up) {
        return SLACK
                + switch (edge) {
                    case 0 -> across - left;
                    case 1 -> right - across;
                    case 2 -> up - top;
                    default -> bottom - up;
                };
    }

    /** The stretches of a line that lie inside (Liang and Barsky). NaN leaves a gap. Points are x and y in turn. */
    List<double[]> clipLine(double... points) {
        List<double[]> stretches = new ArrayList<>();
        double[] stretch = new double[points.length + 2];
        int length = 0;
        for (int i = 0; i + 3 < points.length; i += 2) {
            double enters = 0;
            double leaves = Double.isNaN(points[i] + points[i + 1] + points[i + 2] + points[i + 3]) ? -1 : 1;
            for (int edge = 0; edge < 4; edge++) {
                double first = inside(edge, points[i], points[i + 1]);
                double second = inside(edge, points[i + 2], points[i + 3]);
                if (first < 0) {
                    enters = second < 0 ? 2 : Math.max(enters, first / (first - second));
                } else if (second < 0) {
                    leaves = Math.min(leaves, first / (first - second));
                }
            }
            if (enters <= leaves) {
                for (double share : length == 0 ? new double[] {enters, leaves} : new double[] {leaves}) {
                    stretch[length++] = points[i] + share * (points[i + 2] - points[i]);
                    stretch[length++] = points[i + 1] + share * (points[i + 3] - points[i + 1]);
                }
            }
            if (length > 0 && (leaves < 1 || enters > leaves || i + 4 == points.length)) {
                stretches.add(Arrays.copyOf(stretch, length));
                length = 0;
            }
        }
        return stretches;
    }

    /** The part of a polygon that lies inside (Sutherland and Hodgman). */
    double[] clipPolygon(double[] corners) {
        double[] points = corners;
        for (int edge = 0; edge < 4; edge++) {
            DoubleStream.Builder kept = DoubleStream.builder();
            for (int i = 0; i < points.length; i += 2) {
                int next = (i + 2) % points.length;
                double first = inside(edge, points[i], points[i + 1]);
                double second = inside(edge, points[next], points[next + 1]);
                if (first >= 0) {
                    kept.add(points[i]).add(points[i + 1]);
                }
                if (first >= 0 != second >= 0) {
                    double share = first / (first - second);
                    kept.add(points[i] + share * (points[next] - points[i]));
                    kept.add(points[i + 1] + share * (points[next + 1] - points[i + 1]));
                }
            }
            points = kept.build().toArray();
        }
        return points;
    }
}
