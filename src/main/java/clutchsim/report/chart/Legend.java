package clutchsim.report.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** A key in up to three rows above a plot. What does not fit is counted. */
final class Legend {
    private static final int ROW = 40;
    private static final int MAX_ROWS = 3;
    private static final int GAP = 38;
    private static final int SWATCH_GAP = 12;
    private static final int MAX_TEXT_WIDTH = 640;
    private static final int MORE_WIDTH = 190;

    /** Draws a sample in its box. */
    interface Swatch {
        void paint(Canvas canvas, Rectangle box);
    }

    /** A text after a swatch, or a remark with none. */
    record Entry(String text, int swatchWidth, Swatch swatch) {
        static Entry patch(String text, Swatch swatch) {
            return new Entry(text, 40, swatch);
        }

        static Entry remark(String text) {
            return new Entry(text, 0, (canvas, box) -> {});
        }

        static Entry line(String text, Pen pen) {
            return new Entry(text, 66, (canvas, box) -> {
                canvas.line(box.x, box.getCenterY(), box.getMaxX(), box.getCenterY(), pen.ink(), pen.stroke());
                if (pen.markers()) {
                    pen.marker().paint(canvas.g, box.getCenterX(), box.getCenterY(), Ink.MARKER_SIZE);
                }
            });
        }

        private int textOffset() {
            return swatchWidth == 0 ? 0 : swatchWidth + SWATCH_GAP;
        }
    }

    private record Placed(Entry entry, Label label, int x, int row) {}

    private final List<Placed> placed = new ArrayList<>();

    Legend(List<Entry> entries, int width) {
        int x = 0;
        int row = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Label label = Label.cut(entry.text(), Label.BODY, MAX_TEXT_WIDTH);
            int needed = entry.textOffset() + (int) label.width();
            if (x > 0 && x + needed > width && row < MAX_ROWS - 1) {
                x = 0;
                row++;
            }
            int reserve = i < entries.size() - 1 ? GAP + MORE_WIDTH : 0;
            if (row == MAX_ROWS - 1 && x + needed + reserve > width) {
                Entry more = Entry.remark("+" + (entries.size() - i) + " more");
                placed.add(new Placed(more, Label.of(more.text(), Label.BODY), x, row));
                break;
            }
            placed.add(new Placed(entry, label, x, row));
            x += needed + GAP;
        }
    }

    int height() {
        return placed.isEmpty() ? 0 : (placed.get(placed.size() - 1).row() + 1) * ROW + 10;
    }

    void paint(Canvas canvas, int left, int top) {
        for (Placed item : placed) {
            Entry entry = item.entry();
            int middle = top + item.row() * ROW + ROW / 2;
            entry.swatch().paint(canvas, new Rectangle(left + item.x(), middle - 13, entry.swatchWidth(), 26));
            canvas.write(
                    item.label(),
                    left + item.x() + entry.textOffset(),
                    middle,
                    entry.swatchWidth() == 0 ? Ink.MUTED : Ink.TEXT);
        }
    }
}
