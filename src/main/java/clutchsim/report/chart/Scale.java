package clutchsim.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear axis with round ticks.
 *
 * @param firstTick the value of the first tick
 * @param labels one for each tick; none on an axis of named cells
 */
record Scale(double min, double max, double firstTick, double step, List<Label> labels) {

    /** Ticks far enough apart for their labels to stand side by side, and at least {@code minStep}. */
    static Scale horizontal(Extent extent, int pixels, double minStep) {
        Extent open = extent.opened();
        Scale scale = ticked(open, Math.max(minStep, open.span() / Math.max(5, pixels / 130.0)));
        while (scale.step / open.span() * pixels < 1.15 * scale.labelWidth() + 24) {
            scale = ticked(open, scale.step * 1.5);
        }
        return scale;
    }

    static Scale vertical(Extent extent, int pixels, double minStep) {
        Extent open = extent.opened();
        return ticked(open, Math.max(minStep, open.span() / Math.max(5, Math.min(10, pixels / 58.0))));
    }

    /** Equal cells centred on 0, 1, 2 and so on. */
    static Scale cells(int count) {
        return new Scale(-0.5, Math.max(1, count) - 0.5, 0, 1, List.of());
    }

    /** Where the value lies, from 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return (value - min) / (max - min);
    }

    /** The position at a fraction of the axis, counted in ticks from the first. */
    double inTicks(double fraction) {
        return (min - firstTick) / step + fraction * ((max - min) / step);
    }

    double labelWidth() {
        return Label.widest(labels);
    }

    private static Scale ticked(Extent extent, double leastStep) {
        BigDecimal exactStep = Numbers.roundStep(leastStep);
        double step = exactStep.doubleValue();
        long first = (long) Math.ceil(extent.min() / step - 1e-6);
        long last = (long) Math.floor(extent.max() / step + 1e-6);
        boolean withExponent = Numbers.needsExponent(Math.max(Math.abs(extent.min()), Math.abs(extent.max())));
        List<Label> labels = new ArrayList<>();
        for (long tick = first; tick <= last; tick++) {
            labels.add(Label.of(Numbers.print(exactStep.multiply(BigDecimal.valueOf(tick)), withExponent), Label.BODY));
        }
        return new Scale(extent.min(), extent.max(), first * step, step, labels);
    }
}
