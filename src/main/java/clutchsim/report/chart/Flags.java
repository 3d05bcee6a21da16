package clutchsim.report.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Vertical lines that rise above a plot to their labels, stacked so that no label meets another or a line. */
final class Flags {
    private static final int ROW = 34;
    private static final int MAX_ROWS = 4;
    private static final int CLEARANCE = 9;

    /** With more marks than this, only the labelled ones cross the plot; the rest are ticks along its top. */
    private static final int CROWD = 16;

    private record Pole(double x, String text, boolean limit) {}

    private record Flag(Pole pole, Label label, double left, int row) {
        boolean covers(double x) {
            return x > left - CLEARANCE / 2.0 && x < left + label.width() + CLEARANCE / 2.0;
        }

        boolean clashesWith(Flag other) {
            if (row == other.row) {
                double gap = Math.max(left - other.left - other.label.width(), other.left - left - label.width());
                return gap < 2 * CLEARANCE - 1 || covers(other.pole.x()) || other.covers(pole.x());
            }
            return row < other.row ? covers(other.pole.x()) : other.covers(pole.x());
        }
    }

    private final List<Pole> poles = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    private final int left;
    private final int width;
    private int unlabelled;

    /** For a plot that starts at {@code left} and is {@code width} wide. */
    Flags(List<Mark> marks, List<Mark> limits, Scale scale, int left, int width) {
        this.left = left;
        this.width = width;
        addPoles(limits, true, scale);
        addPoles(marks, false, scale);
        boolean crowded = poles.size() > CROWD;
        if (!crowded) {
            // From the right, so that close labels form a staircase that clears the lines.
            poles.sort(Comparator.comparingDouble(pole -> -pole.x()));
        }
        for (Pole pole : poles) {
            if (!pole.text().isBlank() && !place(pole, crowded ? 1 : MAX_ROWS)) {
                unlabelled++;
            }
        }
    }

    int height() {
        int rows = 0;
        for (Flag flag : flags) {
            rows = Math.max(rows, flag.row() + 1);
        }
        return rows * ROW;
    }

    /** For the legend: how many labels found no room. */
    List<Legend.Entry> remarks() {
        return unlabelled == 0
                ? List.of()
                : List.of(Legend.Entry.remark(
                        "+" + unlabelled + (unlabelled == 1 ? " mark" : " marks") + " not labelled"));
    }

    /** Whether a line rises from the plot between these abscissas. */
    boolean risesBetween(double from, double to) {
        for (Flag flag : flags) {
            if (flag.pole().x() > from && flag.pole().x() < to) {
                return true;
            }
        }
        return false;
    }

    void paintLines(Canvas canvas, Rectangle plot) {
        if (poles.size() <= CROWD) {
            poles.forEach(pole -> line(canvas, pole, plot.getMaxY(), plot.y));
            return;
        }
        for (Pole pole : poles) {
            canvas.fill(new Rectangle((int) pole.x(), plot.y, 1, 12), Ink.MUTED);
        }
        flags.forEach(flag -> line(canvas, flag.pole(), plot.getMaxY(), plot.y));
    }

    /** Draws the labels, which start {@code lift} pixels above the plot. */
    void paintLabels(Canvas canvas, Rectangle plot, int lift) {
        for (Flag flag : flags) {
            double middle = plot.y - lift - (flag.row() + 0.5) * ROW - 2;
            line(canvas, flag.pole(), plot.y, middle - 12);
            canvas.write(flag.label(), flag.left(), middle, Ink.TEXT);
        }
    }

    private void addPoles(List<Mark> marks, boolean limit, Scale scale) {
        for (Mark mark : marks) {
            double fraction = scale.fraction(mark.value());
            if (fraction >= 0 && fraction <= 1) {
                poles.add(new Pole(Math.rint(left + fraction * width), mark.label(), limit));
            }
        }
    }

    private boolean place(Pole pole, int rows) {
        double room = Math.max(pole.x() - left, left + width - pole.x()) - CLEARANCE;
        Label label = Label.cut(pole.text(), Label.NOTE, Math.min(600, room));
        double[] sides = {pole.x() + CLEARANCE, pole.x() - CLEARANCE - label.width()};
        // To the right if at all possible: a label on the left would cover the lines still to come.
        for (double start : sides) {
            for (int row = 0; row < rows && start >= left && start + label.width() <= left + width; row++) {
                Flag flag = new Flag(pole, label, start, row);
                if (flags.stream().noneMatch(flag::clashesWith) && (row == rows - 1 || !buriesAnother(flag))) {
                    flags.add(flag);
                    return true;
                }
            }
        }
        return false;
    }

    /** A label over a line that has no label yet must leave a row for it underneath. */
    private boolean buriesAnother(Flag flag) {
        int beneath = 0;
        for (Pole pole : poles) {
            if (pole.x() < flag.pole().x() && flag.covers(pole.x())) {
                beneath++;
            }
        }
        return beneath > flag.row();
    }

    private static void line(Canvas canvas, Pole pole, double from, double to) {
        canvas.line(
                pole.x(), from, pole.x(), to, pole.limit() ? Ink.TEXT : Ink.MUTED, pole.limit() ? Ink.LIMIT : Ink.MARK);
    }
}
