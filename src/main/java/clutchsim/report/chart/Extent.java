package clutchsim.report.chart;

import java.util.List;

/** The range of the values seen so far. */
final class Extent {
    /** Leaves room to subtract and to pad without overflow. */
    private static final double HUGE = 1e305;

    /** A smaller relative spread is rounding noise, which an axis should not magnify. */
    private static final double NOISE = 1e-8;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    static boolean isDrawable(double value) {
        return Math.abs(value) < HUGE;
    }

    Extent add(double... values) {
        for (double value : values) {
            if (isDrawable(value)) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        return this;
    }

    Extent add(List<Mark> marks) {
        for (Mark mark : marks) {
            add(mark.value());
        }
        return this;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    double span() {
        return max - min;
    }

    /** The same range or, if it is empty or one value, a plain range around it. */
    Extent opened() {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (min > max || size < 1 / HUGE) {
            return between(0, 1);
        }
        return span() > NOISE * size ? this : between(min - size / 10, max + size / 10);
    }

    /** Widened at each end by a fraction of its span. */
    Extent padded(double below, double above) {
        Extent open = opened();
        return between(open.min - below * open.span(), open.max + above * open.span());
    }

    private static Extent between(double min, double max) {
        Extent extent = new Extent();
        extent.min = min;
        extent.max = max;
        return extent;
    }
}
