package clutchsim.report.chart;

import java.util.Arrays;
import java.util.List;

/** Horizontal bars, one row an option, in side-by-side panels. The first 40 rows are drawn. */
public final class Bars extends Figure {
    /** A row. One that fails is hatched, and says so beside its name. */
    public record Option(String name, boolean fails) {}

    /**
     * One panel, with a value for each option.
     *
     * @param whenMissing the words that stand in for a NaN, such as "never locks"
     */
    public record Measure(String label, List<Double> values, String whenMissing, List<Mark> limits) {
        public Measure {
            values = List.copyOf(values);
            limits = List.copyOf(limits);
        }

        public static Measure of(String label, double... values) {
            return new Measure(label, Arrays.stream(values).boxed().toList(), "no value", List.of());
        }

        public Measure whenMissing(String words) {
            return new Measure(label, values, words, limits);
        }

        public Measure withLimits(List<Mark> limits) {
            return new Measure(label, values, whenMissing, limits);
        }
    }

    final List<Option> options;
    final List<Measure> measures;

    private Bars(String title, List<Option> options, List<Measure> measures) {
        super(title);
        this.options = List.copyOf(options);
        this.measures = List.copyOf(measures);
    }

    /** The options go from top to bottom. */
    public static Bars of(String title, List<Option> options, List<Measure> measures) {
        for (Measure measure : measures) {
            if (measure.values().size() != options.size()) {
                throw new IllegalArgumentException(measure.label() + " needs one value for each option");
            }
        }
        return new Bars(title, options, measures);
    }

    @Override
    Canvas paint() {
        return new BarsPainter(this).paint();
    }
}
