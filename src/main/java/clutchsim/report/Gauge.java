package clutchsim.report;

import clutchsim.model.Measure;
import clutchsim.model.Requirement;
import clutchsim.report.chart.Mark;
import clutchsim.units.Dimension;
import clutchsim.units.Display;
import clutchsim.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The unit of one axis of a chart, chosen to suit the values on it. */
public record Gauge(Unit unit) {

    public static Gauge of(Dimension dimension, Stream<double[]> values) {
        return new Gauge(Display.unitFor(dimension, largest(values)));
    }

    public static double largest(Stream<double[]> values) {
        return values.flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** As in "Speed [rpm]". */
    public String label(String quantity) {
        return unit.symbol().isEmpty() ? quantity : quantity + " [" + unit.symbol() + "]";
    }

    public double of(double si) {
        return unit.fromSi(si);
    }

    public double[] of(double[] si) {
        return Arrays.stream(si).map(unit::fromSi).toArray();
    }

    /** The lines for what is required of a metric. */
    public List<Mark> limits(List<Requirement> requirements, Measure measure) {
        List<Mark> marks = new ArrayList<>();
        for (Requirement requirement : requirements) {
            if (requirement.measure().name().equals(measure.name())) {
                marks.add(
                        new Mark(of(requirement.min()), "min " + Phrases.show(requirement.min(), measure.dimension())));
                marks.add(
                        new Mark(of(requirement.max()), "max " + Phrases.show(requirement.max(), measure.dimension())));
            }
        }
        marks.removeIf(mark -> Double.isInfinite(mark.value()));
        return marks;
    }
}
