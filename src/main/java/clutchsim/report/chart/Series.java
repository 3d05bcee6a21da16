package clutchsim.report.chart;

/** One curve. A NaN leaves a gap; a repeated x is a jump. */
public final class Series {
    final String name;
    final double[] x;
    final double[] y;
    final Pen pen;

    private Series(String name, double[] x, double[] y, Pen pen) {
        this.name = name;
        this.x = x;
        this.y = y;
        this.pen = pen;
    }

    /**
     * A solid line through the points, in their order.
     *
     * @param name for the legend; empty for no entry
     * @param colour from 0; after seven, the colours return with dash patterns
     */
    public static Series of(String name, double[] x, double[] y, int colour) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        return new Series(name, x.clone(), y.clone(), new Pen(colour, false, false));
    }

    /** Thinner and dashed, as for a capacity beside its torque. */
    public Series dashed() {
        return new Series(name, x, y, new Pen(pen.colour(), true, pen.markers()));
    }

    /** With a marker on each point, unless there are too many to tell apart. */
    public Series withMarkers() {
        return new Series(name, x, y, new Pen(pen.colour(), pen.dashed(), x.length <= Pen.MAX_MARKERS));
    }
}
