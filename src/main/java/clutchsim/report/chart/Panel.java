package clutchsim.report.chart;

import java.util.List;

/** One plot of {@link Curves}, with its own y axis, horizontal limit lines and labelled points. */
public record Panel(String yLabel, List<Series> series, List<Mark> limits, List<Point> points) {

    public Panel {
        series = List.copyOf(series);
        limits = limits.stream()
                .filter(limit -> Extent.isDrawable(limit.value()))
                .toList();
        points = points.stream()
                .filter(point -> Extent.isDrawable(point.x()) && Extent.isDrawable(point.y()))
                .toList();
    }

    public static Panel of(String yLabel, List<Series> series) {
        return new Panel(yLabel, series, List.of(), List.of());
    }

    public Panel withLimits(List<Mark> limits) {
        return new Panel(yLabel, series, limits, points);
    }

    public Panel withPoints(List<Point> points) {
        return new Panel(yLabel, series, limits, points);
    }
}
