package org.stageweb.report;

/** The plotting area: where values fall on the page. */
record Frame(Scale x, Scale y, double left, double top, double right, double bottom) {
    /** NaN if the value has no place. */
    double across(double value) {
        return left + x.share(value) * (right - left);
    }

    /** NaN if the value has no place. */
    double up(double value) {
        return bottom - y.share(value) * (bottom - top);
    }

    /** Like {@link #up}, but a value below a logarithmic axis lands on its foot. */
    double upOrFoot(double value) {
        return Double.isNaN(up(value)) && Double.isFinite(value) ? bottom : up(value);
    }

    double acrossAt(double position) {
        return left + x.shareAt(position) * (right - left);
    }

    double upAt(double position) {
        return bottom - y.shareAt(position) * (bottom - top);
    }
}
