package clutchsim.report.chart;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One result over a grid of two inputs. Cells with no value are grey. */
public final class HeatMap extends Figure {
    final GridAxis x;
    final GridAxis y;
    final String valueLabel;
    final double[][] values;
    final boolean @Nullable [][] passing;

    private HeatMap(
            String title,
            GridAxis x,
            GridAxis y,
            String valueLabel,
            double[][] values,
            boolean @Nullable [][] passing) {
        super(title);
        this.x = x;
        this.y = y;
        this.valueLabel = valueLabel;
        this.values = values;
        this.passing = passing;
    }

    /** {@code values[i][j]} is the result at the i-th x and the j-th y. */
    public static HeatMap of(String title, GridAxis x, GridAxis y, String valueLabel, double[][] values) {
        requireGrid(values.length == x.size() && Arrays.stream(values).allMatch(column -> column.length == y.size()));
        return new HeatMap(
                title,
                x,
                y,
                valueLabel,
                Arrays.stream(values).map(double[]::clone).toArray(double[][]::new),
                null);
    }

    /** Outlines the cells that meet the requirements and hatches the others. Indexed like the values. */
    public HeatMap withPassing(boolean[][] passing) {
        requireGrid(passing.length == x.size() && Arrays.stream(passing).allMatch(column -> column.length == y.size()));
        return new HeatMap(
                title(),
                x,
                y,
                valueLabel,
                values,
                Arrays.stream(passing).map(boolean[]::clone).toArray(boolean[][]::new));
    }

    @Override
    Canvas paint() {
        return new HeatMapPainter(this).paint();
    }

    private static void requireGrid(boolean matches) {
        if (!matches) {
            throw new IllegalArgumentException("The grid must have one cell for each x and y, indexed [x][y]");
        }
    }
}
