package clutchsim.report.chart;

import java.util.List;

/** How samples scatter, in bins of a round width. The legend counts samples with no value. */
public final class Histogram extends Figure {
    final String xLabel;
    final double[] samples;
    final List<Mark> marks;
    final List<Mark> limits;

    private Histogram(String title, String xLabel, double[] samples, List<Mark> marks, List<Mark> limits) {
        super(title);
        this.xLabel = xLabel;
        this.samples = samples;
        this.marks = List.copyOf(marks);
        this.limits = List.copyOf(limits);
    }

    public static Histogram of(String title, String xLabel, double[] samples) {
        return new Histogram(title, xLabel, samples.clone(), List.of(), List.of());
    }

    /** Thin lines, as for percentiles. */
    public Histogram withMarks(List<Mark> marks) {
        return new Histogram(title(), xLabel, samples, marks, limits);
    }

    /** Heavy dashed lines, as for requirements. */
    public Histogram withLimits(List<Mark> limits) {
        return new Histogram(title(), xLabel, samples, marks, limits);
    }

    @Override
    Canvas paint() {
        return new HistogramPainter(this).paint();
    }
}
