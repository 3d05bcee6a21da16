package clutchsim.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A series in pixels, cut down to the points that show.
 *
 * @param line the corners of the line, with a NaN ordinate after each unbroken run
 * @param dots where markers go: asked for, or on a point that has no neighbour to join
 */
record Trace(Pen pen, List<Point2D> line, List<Point2D> dots) {
    private static final double TOLERANCE = 0.15;

    /** Bounds the cost of simplifying a jagged line. */
    private static final int STRETCH = 512;

    /** On a line that fills the plot, dashes are slow and cannot be seen. */
    private static final double MAX_DASHED_LENGTH = 50_000;

    static Trace of(Series series, Plot plot) {
        List<Point2D> line = new ArrayList<>();
        List<Point2D> dots = new ArrayList<>();
        for (List<Point2D> run : runs(series, plot)) {
            int last = run.size() - 1;
            int start = line.size();
            line.add(run.get(0));
            for (int from = 0; from < last; from += STRETCH) {
                simplify(run, from, Math.min(last, from + STRETCH), line);
            }
            boolean speck = line.size() - start <= 2 && run.get(0).distance(run.get(last)) < 1;
            if (series.pen.markers() || speck) {
                dots.addAll(series.pen.markers() ? run : run.subList(0, 1));
            }
            line.add(new Point2D.Double(run.get(last).getX(), Double.NaN));
        }
        return new Trace(series.pen, line, dots);
    }

    boolean isSolid() {
        return pen.stroke().getDashArray() == null || length() > MAX_DASHED_LENGTH;
    }

    boolean crosses(Rectangle2D box) {
        for (Line2D segment : segments()) {
            if (segment.intersects(box)) {
                return true;
            }
        }
        return false;
    }

    /** XChart starts a dash pattern afresh at every point, and clips markers at the frame. */
    void paintDashesAndMarkers(Canvas canvas) {
        if (!isSolid()) {
            Path2D path = new Path2D.Double();
            for (Line2D segment : segments()) {
                path.append(segment, segment.getP1().equals(path.getCurrentPoint()));
            }
            canvas.draw(path, pen.ink(), pen.stroke());
        }
        canvas.g.setColor(pen.ink());
        for (Point2D dot : dots) {
            pen.marker().paint(canvas.g, dot.getX(), dot.getY(), Ink.MARKER_SIZE);
        }
    }

    private List<Line2D> segments() {
        List<Line2D> segments = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            if (!Double.isNaN(line.get(i - 1).getY() + line.get(i).getY())) {
                segments.add(new Line2D.Double(line.get(i - 1), line.get(i)));
            }
        }
        return segments;
    }

    private double length() {
        double length = 0;
        for (Line2D segment : segments()) {
            length += segment.getP1().distance(segment.getP2());
        }
        return length;
    }

    /** The unbroken runs, keeping of each pixel column its ends and extremes, so that no peak is lost. */
    private static List<List<Point2D>> runs(Series series, Plot plot) {
        List<List<Point2D>> runs = new ArrayList<>();
        List<Point2D> run = new ArrayList<>();
        int first = -1;
        int last = -1;
        int low = -1;
        int high = -1;
        for (int i = 0; i <= series.x.length; i++) {
            boolean end = i == series.x.length;
            if (!end && !(Extent.isDrawable(series.x[i]) && Extent.isDrawable(series.y[i]))) {
                continue;
            }
            if (first >= 0 && (end || (int) plot.pixelX(series.x[i]) != (int) plot.pixelX(series.x[first]))) {
                int previous = -1;
                for (int kept : new int[] {first, Math.min(low, high), Math.max(low, high), last}) {
                    if (kept != previous) {
                        run.add(new Point2D.Double(plot.pixelX(series.x[kept]), plot.pixelY(series.y[kept])));
                    }
                    previous = kept;
                }
                if (end || i > last + 1) {
                    runs.add(run);
                    run = new ArrayList<>();
                }
                first = -1;
            }
            if (!end) {
                low = first < 0 || series.y[i] < series.y[low] ? i : low;
                high = first < 0 || series.y[i] > series.y[high] ? i : high;
                first = first < 0 ? i : first;
                last = i;
            }
        }
        return runs;
    }

    /** Douglas and Peucker's method: adds the corners after {@code from}, up to {@code to}. */
    private static void simplify(List<Point2D> run, int from, int to, List<Point2D> corners) {
        Line2D chord = new Line2D.Double(run.get(from), run.get(to));
        int farthest = -1;
        double distance = TOLERANCE * TOLERANCE;
        for (int i = from + 1; i < to; i++) {
            double candidate = chord.ptSegDistSq(run.get(i));
            if (candidate > distance) {
                distance = candidate;
                farthest = i;
            }
        }
        if (farthest < 0) {
            corners.add(run.get(to));
        } else {
            simplify(run, from, farthest, corners);
            simplify(run, farthest, to, corners);
        }
    }
}
