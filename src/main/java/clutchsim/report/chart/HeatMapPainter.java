package clutchsim.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;

/** Lays out and draws a {@link HeatMap}, pixel by pixel, so that the cost does not grow with the grid. */
final class HeatMapPainter {
    private static final int HEIGHT = 900;
    private static final int BAR_GAP = 50;
    private static final int BAR_WIDTH = 40;
    private static final int HATCH_PITCH = 30;

    /** Light beside dark, so that one hatch shows on every colour. */
    private static final int[] STRIPE = {0xE8E8E8, 0xE8E8E8, 0x444444, 0x444444};

    private final HeatMap map;

    HeatMapPainter(HeatMap map) {
        this.map = map;
    }

    Canvas paint() {
        Extent values = new Extent();
        for (double[] column : map.values) {
            values.add(column);
        }
        Scale colours = Scale.vertical(values, HEIGHT, 0);
        List<Label> colourTitle = Label.lines(map.valueLabel, Label.AXIS, HEIGHT);
        int barRoom = BAR_GAP + BAR_WIDTH + Plot.leftEdge(colourTitle, colours.labelWidth());

        Scale y = map.y.names.isEmpty() ? Scale.vertical(map.y.extent(), HEIGHT, 0) : Scale.cells(map.y.size());
        List<Label> rowNames = map.y.names.stream()
                .map(name -> Label.cut(name, Label.BODY, 340))
                .toList();
        List<Label> yTitle = Label.lines(map.y.label, Label.AXIS, HEIGHT);
        int left = Plot.leftEdge(yTitle, Math.max(y.labelWidth(), Label.widest(rowNames)));
        int width = Canvas.WIDTH - left - barRoom;
        Scale x = map.x.names.isEmpty() ? Scale.horizontal(map.x.extent(), width, 0) : Scale.cells(map.x.size());

        Legend legend = new Legend(legendEntries(), Canvas.WIDTH - Canvas.MARGIN - left);
        Canvas canvas = new Canvas(map.title(), legend.height() + 10 + HEIGHT + Canvas.X_AXIS_HEIGHT);
        legend.paint(canvas, left, canvas.top());
        Plot plot = new Plot(new Rectangle(left, canvas.top() + legend.height() + 10, width, HEIGHT), x, y);
        new XChartPlot(plot).withoutGrid().paint(canvas);
        paintCells(canvas, plot, colours);
        paintNames(canvas, plot, rowNames);
        canvas.writeXTitle(map.x.label, plot.box());
        canvas.writeUpwards(yTitle, Canvas.MARGIN, plot.box());
        Rectangle bar = new Rectangle(left + width + BAR_GAP, plot.box().y, BAR_WIDTH, HEIGHT);
        if (values.span() >= 0) {
            paintColourBar(canvas, bar, colours);
        }
        canvas.writeUpwards(colourTitle, Canvas.WIDTH - Canvas.MARGIN - colourTitle.size() * Canvas.LINE, bar);
        return canvas;
    }

    private List<Legend.Entry> legendEntries() {
        boolean anyPass = false;
        boolean anyFail = false;
        boolean anyMissing = false;
        for (int i = 0; i < map.x.size(); i++) {
            for (int j = 0; j < map.y.size(); j++) {
                anyPass |= map.passing != null && map.passing[i][j];
                anyFail |= map.passing != null && !map.passing[i][j];
                anyMissing |= !Extent.isDrawable(map.values[i][j]);
            }
        }
        List<Legend.Entry> entries = new ArrayList<>();
        if (anyPass) {
            entries.add(Legend.Entry.patch(
                    anyFail ? "meets the requirements" : "every point meets the requirements",
                    (canvas, box) -> canvas.draw(box, Color.BLACK, Ink.stroke(4))));
        }
        if (anyFail) {
            entries.add(Legend.Entry.patch(
                    anyPass ? "does not meet them" : "no point meets the requirements",
                    (canvas, box) -> canvas.hatch(box, Ink.MUTED)));
        }
        if (anyMissing) {
            entries.add(Legend.Entry.patch("no value", (canvas, box) -> canvas.fill(box, Ink.MISSING)));
        }
        return entries;
    }

    private void paintCells(Canvas canvas, Plot plot, Scale colours) {
        Rectangle box = plot.box();
        int[] columns = map.x.cellsAlong(plot.x(), box.width);
        int[] rows = map.y.cellsAlong(plot.y(), box.height);
        boolean[][] passing = map.passing;
        int[] plain = new int[box.width];
        int[] line = new int[box.width];
        for (int up = 0; up < box.height; up++) {
            for (int across = 0; across < box.width; across++) {
                if (up == 0 || rows[up] != rows[up - 1]) {
                    double value = map.values[columns[across]][rows[up]];
                    plain[across] = Extent.isDrawable(value) ? Ink.ramp(colours.fraction(value)) : Ink.MISSING.getRGB();
                }
                int phase = Math.floorMod(across - up, HATCH_PITCH);
                boolean stripe = phase < STRIPE.length && passing != null && !passing[columns[across]][rows[up]];
                line[across] = stripe ? STRIPE[phase] : plain[across];
            }
            canvas.image().getRaster().setDataElements(box.x, box.y + box.height - 1 - up, box.width, 1, line);
        }
        if (passing != null) {
            outline(canvas, box, columns, rows, passing);
        }
    }

    /** Black in a white casing, which shows on every colour. */
    private static void outline(Canvas canvas, Rectangle box, int[] columns, int[] rows, boolean[][] passing) {
        Graphics2D g = (Graphics2D) canvas.g.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (int reach : new int[] {4, 2}) {
            g.setColor(reach == 2 ? Color.BLACK : Color.WHITE);
            for (int up = 0; up <= rows.length; up++) {
                for (int across = 0; across <= columns.length; across++) {
                    boolean here = passes(passing, columns, across, rows, up);
                    if (here != passes(passing, columns, across - 1, rows, up)
                            || here != passes(passing, columns, across, rows, up - 1)) {
                        g.fillRect(box.x + across - reach, box.y + box.height - up - reach, 2 * reach, 2 * reach);
                    }
                }
            }
        }
        g.dispose();
    }

    private static boolean passes(boolean[][] passing, int[] columns, int across, int[] rows, int up) {
        return across >= 0
                && across < columns.length
                && up >= 0
                && up < rows.length
                && passing[columns[across]][rows[up]];
    }

    private void paintNames(Canvas canvas, Plot plot, List<Label> rowNames) {
        Rectangle box = plot.box();
        for (int j = 0; j < rowNames.size(); j += 1 + rowNames.size() * 36 / box.height) {
            canvas.write(
                    rowNames.get(j), box.x - Plot.TICK_ROOM - rowNames.get(j).width(), plot.pixelY(j), Ink.TEXT);
        }
        List<String> names = map.x.names;
        int stride = 1 + names.size() * 90 / box.width;
        for (int i = stride / 2; i < names.size(); i += stride) {
            Label name = Label.fit(names.get(i), Label.BODY, (double) stride * box.width / names.size() - 14);
            canvas.write(name, plot.pixelX(i) - name.width() / 2, box.getMaxY() + 28, Ink.TEXT);
        }
    }

    private static void paintColourBar(Canvas canvas, Rectangle bar, Scale colours) {
        for (int up = 0; up < bar.height; up++) {
            canvas.fill(
                    new Rectangle(bar.x, bar.y + bar.height - 1 - up, bar.width, 1),
                    new Color(Ink.ramp((up + 0.5) / bar.height)));
        }
        for (int tick = 0; tick < colours.labels().size(); tick++) {
            double y = Math.rint(
                    bar.getMaxY() - colours.fraction(colours.firstTick() + tick * colours.step()) * bar.height);
            canvas.line(bar.getMaxX(), y, bar.getMaxX() + 8, y, Ink.FRAME, Ink.THIN);
            canvas.write(colours.labels().get(tick), bar.getMaxX() + Plot.TICK_ROOM, y, Ink.TEXT);
        }
        canvas.draw(bar, Ink.FRAME, Ink.THIN);
    }
}
