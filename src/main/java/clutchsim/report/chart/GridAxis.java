package clutchsim.report.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The values along one side of a {@link HeatMap}. */
public final class GridAxis {
    /** Up to this many values each get a cell of one size and their own label, however they are spaced. */
    private static final int FEW = 8;

    final String label;

    /** The names of the cells, in drawing order; empty on a continuous axis. */
    final List<String> names;

    private final double[] positions;
    private final int[] order;

    private GridAxis(String label, List<String> names, double[] positions, int[] order) {
        if (order.length == 0) {
            throw new IllegalArgumentException(label + " has no values");
        }
        this.label = label;
        this.names = names;
        this.positions = positions;
        this.order = order;
    }

    /** Finite numbers, in any order and at any spacing. */
    public static GridAxis numbers(String label, double[] values) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] sorted = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
        return values.length <= FEW
                ? new GridAxis(label, Numbers.distinct(sorted), counting(values.length), order)
                : new GridAxis(label, List.of(), sorted, order);
    }

    /** A short list of names, in the order given. */
    public static GridAxis categories(String label, List<String> names) {
        return new GridAxis(
                label,
                List.copyOf(names),
                counting(names.size()),
                IntStream.range(0, names.size()).toArray());
    }

    int size() {
        return order.length;
    }

    /** From half a step before the first value to half a step after the last. */
    Extent extent() {
        int last = size() - 1;
        double before = last == 0 ? 1 : positions[1] - positions[0];
        double after = last == 0 ? 1 : positions[last] - positions[last - 1];
        return new Extent().add(positions[0] - before / 2).add(positions[last] + after / 2);
    }

    /** For each pixel along the scale, the caller's index of the nearest value. */
    int[] cellsAlong(Scale scale, int pixels) {
        int[] cells = new int[pixels];
        int cell = 0;
        for (int pixel = 0; pixel < pixels; pixel++) {
            while (cell + 1 < size()
                    && scale.fraction((positions[cell] + positions[cell + 1]) / 2) * pixels < pixel + 0.5) {
                cell++;
            }
            cells[pixel] = order[cell];
        }
        return cells;
    }

    private static double[] counting(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }
}
