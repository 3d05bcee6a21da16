package clutchsim.report.chart;

/** A shaded range of x, such as a spell of slip, tinted like the {@link Series} of the same colour index. */
public record Band(double from, double to, String label, int colour) {}
