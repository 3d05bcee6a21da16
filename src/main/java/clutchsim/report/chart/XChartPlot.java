package clutchsim.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Has XChart draw a plot's axes, grid, solid lines and markers.
 *
 * <p>XChart is given positions counted in ticks, with our labels for them: on raw values it may tick at the data points,
 * print rounding noise, or find no step at all for a very small range.
 */
final class XChartPlot {
    /** XChart drops a tick that lies exactly on the frame. */
    private static final double SLACK = 1e-5;

    /** Off centre, so that XChart never finds the data evenly spaced. */
    private static final double ANCHOR = 0.618;

    /** XChart drops a tick label that overhangs the chart. */
    private static final int PADDING = 150;

    /** More than the padding and the labels can take. */
    private static final int SPARE = 2 * PADDING + 300;

    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private final Plot plot;
    private final XYChart chart;

    XChartPlot(Plot plot) {
        this.plot = plot;
        this.chart = new XYChart(plot.box().width, plot.box().height);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setPlotBorderColor(Ink.FRAME);
        style.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartPadding(PADDING)
                .setPlotContentSize(1);
        style.setPlotMargin(0).setAxisTitlesVisible(false).setAxisTicksLineVisible(false);
        style.setAxisTickLabelsFont(Label.BODY).setAxisTickLabelsColor(Ink.TEXT).setAxisTickPadding(10);
        style.setAxisTickMarkLength(8).setAxisTickMarksColor(Ink.FRAME).setAxisTickMarksStroke(Ink.THIN);
        style.setPlotGridLinesColor(Ink.GRID).setPlotGridLinesStroke(Ink.THIN).setPlotTicksMarksVisible(false);
        style.setYAxisLabelAlignment(TextAlignment.Right);
        style.setMarkerSize(Ink.MARKER_SIZE);

        Scale x = plot.x();
        style.setXAxisMin(x.inTicks(-SLACK)).setXAxisMax(x.inTicks(1 + SLACK));
        style.setXAxisTickMarkSpacingHint(tickSpacing(x, plot.box().width));
        style.setXAxisTicksVisible(!x.labels().isEmpty())
                .setPlotGridVerticalLinesVisible(!x.labels().isEmpty());
        style.setxAxisTickLabelsFormattingFunction(tick -> label(x, tick));

        Scale y = plot.y();
        style.setYAxisMin(y.inTicks(-SLACK)).setYAxisMax(y.inTicks(1 + SLACK));
        style.setYAxisTickMarkSpacingHint(tickSpacing(y, plot.box().height));
        style.setYAxisTicksVisible(!y.labels().isEmpty())
                .setPlotGridHorizontalLinesVisible(!y.labels().isEmpty());
        style.setyAxisTickLabelsFormattingFunction(tick -> label(y, tick));

        chart.addSeries("anchor", new double[] {x.inTicks(ANCHOR)}, new double[] {y.inTicks(ANCHOR)})
                .setMarker(SeriesMarkers.NONE);
    }

    XChartPlot withoutXLabels() {
        chart.getStyler().setXAxisTicksVisible(false);
        return this;
    }

    XChartPlot withoutGrid() {
        chart.getStyler().setPlotGridLinesVisible(false);
        return this;
    }

    /** Draws the axes alone. */
    void paint(Canvas canvas) {
        paint(canvas, List.of());
    }

    void paint(Canvas canvas, List<Trace> traces) {
        // XChart sizes a plot to what its labels leave. A blind pass finds their room, so that panels can line up.
        Rectangle box = plot.box();
        Graphics2D blind = (Graphics2D) canvas.g.create(0, 0, 0, 0);
        chart.paint(blind, box.width + SPARE, box.height + SPARE);
        blind.dispose();
        double left = chart.getScreenXFromChart(plot.x().inTicks(0));
        double width = chart.getScreenXFromChart(plot.x().inTicks(1)) - left;
        double top = chart.getScreenYFromChart(plot.y().inTicks(1));
        double height = chart.getScreenYFromChart(plot.y().inTicks(0)) - top;

        for (Trace trace : traces) {
            if (trace.isSolid()) {
                add(trace.line(), trace.pen());
            }
        }
        Graphics2D g = (Graphics2D) canvas.g.create();
        g.translate(box.x - left, box.y - top);
        chart.paint(
                g, (int) Math.round(2 * box.width + SPARE - width), (int) Math.round(2 * box.height + SPARE - height));
        g.dispose();
        canvas.draw(box, Ink.FRAME, Ink.THIN);
        for (Trace trace : traces) {
            trace.paintDashesAndMarkers(canvas);
        }
    }

    private void add(List<Point2D> pixels, Pen pen) {
        if (pixels.isEmpty()) {
            return;
        }
        Rectangle box = plot.box();
        double[] x = new double[pixels.size()];
        double[] y = new double[pixels.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = plot.x().inTicks((pixels.get(i).getX() - box.x) / box.width);
            y[i] = plot.y().inTicks((box.getMaxY() - pixels.get(i).getY()) / box.height);
        }
        XYSeries series = chart.addSeries(Integer.toString(chart.getSeriesMap().size()), x, y);
        series.setMarker(SeriesMarkers.NONE).setLineColor(pen.ink());
        series.setLineStyle(Ink.stroke(pen.stroke().getLineWidth()));
    }

    private static int tickSpacing(Scale scale, int pixels) {
        return (int) Math.max(10, Math.min(pixels / 2.0, pixels / (scale.inTicks(1) - scale.inTicks(0))));
    }

    /** XChart also asks about ticks beyond the ends, and widens its step until no two labels are alike. */
    private static String label(Scale scale, double position) {
        int tick = (int) Math.round(position);
        return tick >= 0 && tick < scale.labels().size()
                ? scale.labels().get(tick).text()
                : tick + "'";
    }
}
