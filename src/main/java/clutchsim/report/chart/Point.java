package clutchsim.report.chart;

/** A labelled spot on a panel, such as a peak. */
public record Point(double x, double y, String label) {}
