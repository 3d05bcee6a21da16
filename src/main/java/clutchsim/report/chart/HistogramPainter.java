package clutchsim.report.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Lays out and draws a {@link Histogram}. */
final class HistogramPainter {
    private static final int HEIGHT = 680;

    /** Pale, so that the marks show across it. */
    private static final Color FILL = new Color(0xB3D5E8);

    private final Histogram figure;

    HistogramPainter(Histogram figure) {
        this.figure = figure;
    }

    Canvas paint() {
        Bins bins = Bins.of(figure.samples);
        Extent counts = new Extent().add(0, 1);
        Extent values = new Extent().add(figure.marks).add(figure.limits);
        int missing = figure.samples.length;
        for (int i = 0; i < bins.counts().size(); i++) {
            counts.add(bins.counts().get(i));
            values.add(bins.edge(i), bins.edge(i + 1));
            missing -= bins.counts().get(i);
        }
        if (bins.counts().size() == 1) {
            values.add(bins.edge(-5), bins.edge(6));
        }
        Scale y = Scale.vertical(counts.padded(0, 0.06), HEIGHT, 1);
        List<Label> yTitle = List.of(Label.of("Number of samples", Label.AXIS));
        int left = Plot.leftEdge(yTitle, y.labelWidth());
        Extent padded = values.padded(0.04, 0.04);
        int width = Plot.widthFrom(left, padded);
        Scale x = Scale.horizontal(padded, width, 0);

        Flags flags = new Flags(figure.marks, figure.limits, x, left, width);
        List<Legend.Entry> remarks = new ArrayList<>(flags.remarks());
        if (missing > 0) {
            remarks.add(Legend.Entry.remark("No value for " + missing + " of " + figure.samples.length + " samples"));
        }
        Legend legend = new Legend(remarks, width);
        int above = legend.height() + flags.height() + 4;
        Canvas canvas = new Canvas(figure.title(), above + HEIGHT + Canvas.X_AXIS_HEIGHT);
        legend.paint(canvas, left, canvas.top());
        Plot plot = new Plot(new Rectangle(left, canvas.top() + above, width, HEIGHT), x, y);
        new XChartPlot(plot).paint(canvas);
        paintBins(canvas, plot, bins);
        flags.paintLines(canvas, plot.box());
        flags.paintLabels(canvas, plot.box(), 0);
        canvas.writeXTitle(figure.xLabel, plot.box());
        canvas.writeUpwards(yTitle, Canvas.MARGIN, plot.box());
        return canvas;
    }

    private static void paintBins(Canvas canvas, Plot plot, Bins bins) {
        for (int i = 0; i < bins.counts().size(); i++) {
            if (bins.counts().get(i) > 0) {
                int from = (int) Math.round(plot.pixelX(bins.edge(i)));
                int to = (int) Math.round(plot.pixelX(bins.edge(i + 1)));
                int top = (int) Math.round(plot.pixelY(bins.counts().get(i)));
                Rectangle bar =
                        new Rectangle(from, top, to - from, (int) plot.box().getMaxY() - top);
                canvas.fill(bar, FILL);
                canvas.draw(bar, Ink.series(0), Ink.THIN);
            }
        }
    }
}
