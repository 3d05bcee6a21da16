package clutchsim.report.chart;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lays out and draws {@link Curves}. */
final class CurvesPainter {
    private static final int PANEL_GAP = 36;

    private record Key(String name, Pen pen) {}

    private final Curves figure;
    private final int panelHeight;

    CurvesPainter(Curves figure, int panelHeight) {
        this.figure = figure;
        this.panelHeight = panelHeight;
    }

    Canvas paint() {
        List<Panel> panels = figure.panels;
        List<Scale> yScales = new ArrayList<>();
        int left = 0;
        for (Panel panel : panels) {
            Scale y = Scale.vertical(yExtent(panel), panelHeight, 0);
            yScales.add(y);
            left = Math.max(left, Plot.leftEdge(yTitle(panel), y.labelWidth()));
        }
        Extent xExtent = xExtent();
        int width = Plot.widthFrom(left, xExtent);
        Scale x = Scale.horizontal(xExtent, width, countsAlongX() ? 1 : 0);
        Flags flags = new Flags(figure.marks, List.of(), x, left, width);
        Shading shading = new Shading(figure.bands, x, left, width, flags);

        List<Legend> legends = new ArrayList<>();
        int strip = flags.height() + shading.height() + 4;
        int height = strip + panels.size() * (panelHeight + PANEL_GAP) - PANEL_GAP + Canvas.X_AXIS_HEIGHT;
        for (int i = 0; i < panels.size(); i++) {
            legends.add(new Legend(legendEntries(i, shading, flags), width));
            height += legends.get(i).height();
        }

        Canvas canvas = new Canvas(figure.title(), height);
        int top = canvas.top();
        for (int i = 0; i < panels.size(); i++) {
            legends.get(i).paint(canvas, left, top);
            top += legends.get(i).height() + (i == 0 ? strip : 0);
            Plot plot = new Plot(new Rectangle(left, top, width, panelHeight), x, yScales.get(i));
            shading.paint(canvas, plot.box(), i == 0);
            flags.paintLines(canvas, plot.box());
            if (i == 0) {
                flags.paintLabels(canvas, plot.box(), shading.height());
            }
            paintPanel(canvas, panels.get(i), plot, flags, i == panels.size() - 1);
            top += panelHeight + PANEL_GAP;
        }
        return canvas;
    }

    private void paintPanel(Canvas canvas, Panel panel, Plot plot, Flags flags, boolean bottom) {
        List<Trace> traces = new ArrayList<>();
        boolean empty = true;
        for (Series series : panel.series()) {
            Trace trace = Trace.of(series, plot);
            traces.add(trace);
            empty &= trace.line().isEmpty();
        }
        XChartPlot axes = new XChartPlot(plot);
        (bottom ? axes : axes.withoutXLabels()).paint(canvas, traces);
        if (empty) {
            Label label = Label.of("no values", Label.AXIS);
            canvas.writeOver(
                    label,
                    plot.box().getCenterX() - label.width() / 2,
                    plot.box().getCenterY(),
                    Ink.MUTED);
        }
        new Callouts(canvas, plot, traces, flags).paint(panel);
        canvas.writeUpwards(yTitle(panel), Canvas.MARGIN, plot.box());
        if (bottom) {
            canvas.writeXTitle(figure.xLabel, plot.box());
        }
    }

    /** A panel that repeats the series of the one above shares its legend. */
    private List<Legend.Entry> legendEntries(int panel, Shading shading, Flags flags) {
        List<Legend.Entry> entries = new ArrayList<>();
        Set<Key> keys = keys(figure.panels.get(panel));
        if (panel == 0 || !keys.equals(keys(figure.panels.get(panel - 1)))) {
            for (Key key : keys) {
                entries.add(Legend.Entry.line(key.name(), key.pen()));
            }
        }
        if (panel == 0) {
            // In a long legend these go early, or they would be among the entries cut.
            int at = entries.size() > 8 && shading.keys().size() <= 3 ? 0 : entries.size();
            entries.addAll(at, flags.remarks());
            entries.addAll(at, shading.keys());
        }
        return entries;
    }

    private static Set<Key> keys(Panel panel) {
        Set<Key> keys = new LinkedHashSet<>();
        for (Series series : panel.series()) {
            if (!series.name.isBlank()) {
                keys.add(new Key(series.name, series.pen));
            }
        }
        return keys;
    }

    private List<Label> yTitle(Panel panel) {
        return Label.lines(panel.yLabel(), Label.AXIS, panelHeight);
    }

    private Extent xExtent() {
        Extent extent = new Extent().add(figure.marks);
        boolean markers = false;
        for (Panel panel : figure.panels) {
            for (Series series : panel.series()) {
                extent.add(series.x);
                markers |= series.pen.markers();
            }
        }
        return markers ? extent.padded(0.02, 0.02) : extent.opened();
    }

    /** Whether x is a count, such as a number of faces, which has no ticks between whole numbers. */
    private boolean countsAlongX() {
        for (Panel panel : figure.panels) {
            for (Series series : panel.series()) {
                if (!series.pen.markers() || Arrays.stream(series.x).anyMatch(x -> x != Math.rint(x))) {
                    return false;
                }
            }
        }
        return xExtent().span() > 1;
    }

    private static Extent yExtent(Panel panel) {
        Extent extent = new Extent().add(panel.limits());
        for (Series series : panel.series()) {
            extent.add(series.y);
        }

        return extent.padded(0.05, panel.limits().isEmpty() ? 0.05 : 0.14);
    }
}
