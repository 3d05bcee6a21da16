package clutchsim.report.chart;

import java.util.List;

/**
 * An immutable description of a chart. Describing one needs no fonts; any thread may draw it. Axis labels carry their
 * unit, as in {@code Speed [rpm]}. Values that are not finite count as missing.
 */
public abstract sealed class Figure permits Curves, HeatMap, Bars, Histogram {
    private final String title;

    Figure(String title) {
        this.title = title;
    }

    /** Loads fonts and classes, so that a background thread can take that time off the first chart. Never throws. */
    public static void warmUp() {
        try {
            Graphics.require();
            Series line = Series.of("a", new double[] {0, 1}, new double[] {0, 1}, 0);
            Curves sample = Curves.of("a", "t", List.of(Panel.of("y", List.of(line, line.dashed()))))
                    .withBands(List.of(new Band(0, 0.5, "b", 0)))
                    .withMarks(List.of(new Mark(0.5, "m")));
            Png.encode(new CurvesPainter(sample, 200).paint().image());
        } catch (ChartException e) {
            // The first real chart reports it.
        }
    }

    public final String title() {
        return title;
    }

    /**
     * Draws the figure 1800 pixels wide, which prints at 18 cm.
     *
     * @throws ChartException if the machine has no fonts, or its Java no graphics libraries
     */
    public final byte[] png() {
        Graphics.require();
        return Png.encode(paint().image());
    }

    abstract Canvas paint();
}
