package clutchsim.report.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Lays out and draws {@link Bars}. */
final class BarsPainter {
    private static final int MAX_OPTIONS = 40;
    private static final int PANEL_GAP = 70;
    private static final int LABEL_GAP = 12;

    private record Column(Bars.Measure measure, Scale scale, Flags flags, int left) {}

    private final Bars figure;
    private final List<Bars.Option> options;
    private final List<Label> names = new ArrayList<>();
    private final int across;
    private final int left;
    private final int width;
    private final int height;

    BarsPainter(Bars figure) {
        this.figure = figure;
        options = figure.options.subList(0, Math.min(MAX_OPTIONS, figure.options.size()));
        int measures = figure.measures.size();
        across = measures == 4 ? 2 : Math.max(1, Math.min(3, measures));
        for (Bars.Option option : options) {
            names.add(Label.cut(
                    option.fails() ? option.name() + " (fails)" : option.name(), Label.BODY, across == 3 ? 400 : 540));
        }
        left = Plot.leftEdge(List.of(), Math.max(40, Label.widest(names)));
        width = (Canvas.WIDTH - left) / across - PANEL_GAP;
        height = Math.max(150, options.size() * (options.size() > 12 ? 46 : 76));
    }

    Canvas paint() {
        List<Column> columns = new ArrayList<>();
        int strip = 0;
        for (Bars.Measure measure : figure.measures) {
            int start = left + columns.size() % across * (width + PANEL_GAP);
            Scale scale = scale(measure);
            Flags flags = new Flags(List.of(), measure.limits(), scale, start, width);
            columns.add(new Column(measure, scale, flags, start));
            strip = Math.max(strip, flags.height());
        }
        Legend legend = new Legend(legendEntries(), Canvas.WIDTH - Canvas.MARGIN - left);
        int tier = strip + 8 + height + Canvas.X_AXIS_HEIGHT;
        Canvas canvas = new Canvas(figure.title(), legend.height() + tier * ((columns.size() + across - 1) / across));
        legend.paint(canvas, left, canvas.top());
        for (int i = 0; i < columns.size(); i++) {
            int top = canvas.top() + legend.height() + i / across * tier + strip + 8;
            paintColumn(canvas, columns.get(i), top);
        }
        return canvas;
    }

    private List<Legend.Entry> legendEntries() {
        List<Legend.Entry> entries = new ArrayList<>();
        if (options.stream().anyMatch(Bars.Option::fails)) {
            if (!options.stream().allMatch(Bars.Option::fails)) {
                entries.add(
                        Legend.Entry.patch("meets the requirements", (canvas, box) -> paintBar(canvas, box, false)));
            }
            entries.add(Legend.Entry.patch("fails a requirement", (canvas, box) -> paintBar(canvas, box, true)));
        }
        if (options.size() < figure.options.size()) {
            entries.add(Legend.Entry.remark("+" + (figure.options.size() - options.size()) + " more not shown"));
        }
        return entries;
    }

    /** From zero, with room beyond the longest bars for their values. */
    private Scale scale(Bars.Measure measure) {
        Extent extent = new Extent().add(0).add(measure.limits());
        double room = 0;
        for (int row = 0; row < options.size(); row++) {
            double value = measure.values().get(row);
            extent.add(value);
            if (Extent.isDrawable(value)) {
                room = Math.max(room, (valueLabel(value).width() + 2 * LABEL_GAP) / width);
            }
        }
        double below = extent.min() < 0 ? room : 0;
        double padding = 1 / Math.max(0.1, 1 - room - below);
        return Scale.horizontal(extent.padded(below * padding, Math.max(0.05, room * padding)), width, 0);
    }

    private void paintColumn(Canvas canvas, Column column, int top) {
        Plot plot =
                new Plot(new Rectangle(column.left(), top, width, height), column.scale(), Scale.cells(options.size()));
        new XChartPlot(plot).paint(canvas);
        double zero = Math.rint(plot.pixelX(0));
        double thickness = Math.rint(Math.min(46, 0.66 * height / options.size()));
        for (int row = 0; row < options.size(); row++) {
            double value = column.measure().values().get(row);
            if (Extent.isDrawable(value)) {
                double end = Math.rint(plot.pixelX(value));
                paintBar(
                        canvas,
                        new Rectangle2D.Double(
                                Math.min(zero, end),
                                middle(plot, row) - thickness / 2,
                                Math.abs(end - zero),
                                thickness),
                        options.get(row).fails());
            }
        }
        canvas.line(zero, top, zero, top + height, Ink.MUTED, Ink.THIN);
        column.flags().paintLines(canvas, plot.box());
        column.flags().paintLabels(canvas, plot.box(), 0);
        for (int row = 0; row < options.size(); row++) {
            writeValue(canvas, plot, column.measure(), row);
            if (column.left() == left) {
                canvas.write(
                        names.get(row), left - Plot.TICK_ROOM - names.get(row).width(), middle(plot, row), Ink.TEXT);
            }
        }
        canvas.writeXTitle(column.measure().label(), plot.box());
    }

    private void writeValue(Canvas canvas, Plot plot, Bars.Measure measure, int row) {
        double value = measure.values().get(row);
        if (Extent.isDrawable(value)) {
            Label label = valueLabel(value);
            double start = plot.pixelX(value) + (value < 0 ? -LABEL_GAP - label.width() : LABEL_GAP);
            for (Mark limit : measure.limits()) {
                // A value just short of its limit is written beyond the line, which it would otherwise hide.
                double beyond = plot.pixelX(limit.value()) + LABEL_GAP;
                boolean crossed = value >= 0 && beyond > start && beyond < start + label.width() + 1.5 * LABEL_GAP;
                if (crossed && beyond + label.width() < plot.box().getMaxX()) {
                    start = beyond;
                }
            }
            canvas.writeOver(label, start, middle(plot, row), Ink.TEXT);
        } else {
            Label words = Label.fit(measure.whenMissing(), Label.NOTE, width - 2 * LABEL_GAP);
            double start = Math.min(plot.pixelX(0) + LABEL_GAP, plot.box().getMaxX() - LABEL_GAP - words.width());
            canvas.writeOver(words, start, middle(plot, row), Ink.MUTED);
        }
    }

    private double middle(Plot plot, int row) {
        return Math.rint(plot.pixelY(options.size() - 1 - row));
    }

    private static Label valueLabel(double value) {
        return Label.of(Numbers.rounded(value, 4), Label.NOTE);
    }

    private static void paintBar(Canvas canvas, Rectangle2D bar, boolean fails) {
        if (fails) {
            canvas.fill(bar, Color.WHITE);
            canvas.hatch(bar, Ink.series(1));
        } else {
            canvas.fill(bar, Ink.series(0));
        }
    }
}
