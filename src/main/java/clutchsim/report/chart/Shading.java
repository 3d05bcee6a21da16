package clutchsim.report.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bands of a figure. Labels go above their bands where all fit, and otherwise into the legend. */
final class Shading {
    private static final int ROW = 40;
    private static final int EDGE = 4;

    /** A band shorter than this still shows. */
    private static final int MIN_WIDTH = 3;

    private record Kind(String label, int colour) {}

    private record Caption(Label label, double left) {}

    /** The pixel columns of each kind, so that crowded bands merge and do not darken. */
    private final Map<Kind, BitSet> columns = new LinkedHashMap<>();

    private final List<Caption> captions = new ArrayList<>();
    private final List<Legend.Entry> keys = new ArrayList<>();
    private final int left;

    Shading(List<Band> bands, Scale scale, int left, int width, Flags flags) {
        this.left = left;
        for (Band band : bands) {
            double from = scale.fraction(Math.min(band.from(), band.to()));
            double to = scale.fraction(Math.max(band.from(), band.to()));
            if (from <= 1 && to >= 0) {
                int start = (int) Math.min(width - MIN_WIDTH, Math.rint(Math.max(0, from) * width));
                int end = (int) Math.max(start + MIN_WIDTH, Math.rint(Math.min(1, to) * width));
                columns.computeIfAbsent(new Kind(band.label(), band.colour()), kind -> new BitSet())
                        .set(start, end);
            }
        }
        columns.forEach((kind, covered) -> {
            if (!kind.label().isBlank() && !caption(kind, covered, flags)) {
                keys.add(Legend.Entry.patch(kind.label(), (canvas, box) -> shade(canvas, box, kind.colour(), true)));
            }
        });
    }

    /** The height of the strip above the plot. */
    int height() {
        return captions.isEmpty() ? (columns.isEmpty() ? 0 : 2 * EDGE) : ROW;
    }

    List<Legend.Entry> keys() {
        return keys;
    }

    /** Shades the plot, and the strip of labels above it if it is the top one. */
    void paint(Canvas canvas, Rectangle plot, boolean top) {
        int rise = top ? height() : 0;
        Map<Integer, BitSet> byColour = new TreeMap<>();
        columns.forEach((kind, covered) -> byColour.computeIfAbsent(
                        Math.floorMod(kind.colour(), Ink.SERIES_COLOURS), colour -> new BitSet())
                .or(covered));
        byColour.forEach((colour, covered) -> {
            for (int[] span : spans(covered)) {
                shade(
                        canvas,
                        new Rectangle(left + span[0], plot.y - rise, span[1] - span[0], plot.height + rise),
                        colour,
                        top);
            }
        });
        if (top) {
            captions.forEach(
                    caption -> canvas.write(caption.label(), caption.left(), plot.y - (ROW - EDGE) / 2.0, Ink.TEXT));
        }
    }

    private boolean caption(Kind kind, BitSet covered, Flags flags) {
        Label label = Label.cut(kind.label(), Label.NOTE, Canvas.WIDTH);
        List<Caption> added = new ArrayList<>();
        for (int[] span : spans(covered)) {
            double start = left + (span[0] + span[1] - label.width()) / 2;
            double end = start + label.width();
            if (label.width() + 12 > span[1] - span[0] || flags.risesBetween(start - 4, end + 4)) {
                return false;
            }
            for (Caption other : captions) {
                if (other.left() < end + 12
                        && start < other.left() + other.label().width() + 12) {
                    return false;
                }
            }
            added.add(new Caption(label, start));
        }
        return captions.addAll(added);
    }

    /** The solid edge carries the colour where the tint is too pale to tell. */
    private static void shade(Canvas canvas, Rectangle box, int colour, boolean edged) {
        canvas.fill(box, Ink.tint(colour));
        if (edged) {
            canvas.fill(new Rectangle(box.x, box.y, box.width, EDGE), Ink.series(colour));
        }
    }

    private static List<int[]> spans(BitSet covered) {
        List<int[]> spans = new ArrayList<>();
        int start = covered.nextSetBit(0);
        while (start >= 0) {
            int end = covered.nextClearBit(start);
            spans.add(new int[] {start, end});
            start = covered.nextSetBit(end);
        }
        return spans;
    }
}
