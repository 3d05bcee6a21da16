package clutchsim.scenario.keys;

import clutchsim.input.Node;
import clutchsim.model.signal.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table written in the scenario, as a list of rows. */
public record Points(Columns columns) implements Form<List<Table>> {

    @Override
    public @Nullable List<Table> read(Node node, Place place, Reading reading) {
        return reading.tables().remember(node, columns, () -> readRows(node, place, reading));
    }

    private @Nullable List<Table> readRows(Node node, Place place, Reading reading) {
        if (!(node instanceof Node.Sequence list) || list.items().isEmpty()) {
            refuseShape(node, place, reading);
            return null;
        }
        List<Node> rows = new ArrayList<>(list.items());
        int width = columns.amounts().size();
        double[][] values = new double[width][rows.size()];
        int before = reading.refusals();
        for (int row = 0; row < rows.size() && reading.refusals() < before + 10; row++) {
            if (!(rows.get(row) instanceof Node.Sequence cells) || cells.items().size() != width) {
                refuseList(this, rows.get(row), place, reading);
                continue;
            }
            for (int column = 0; column < width; column++) {
                Double value = columns.amounts().get(column).read(cells.items().get(column), place, reading);
                values[column][row] = value == null ? Double.NaN : value;
            }
        }
        if (reading.refusals() > before) {
            return null;
        }
        if (values[0][0] > values[0][rows.size() - 1]) {
            Collections.reverse(rows);
            Arrays.setAll(values, column -> reversed(values[column]));
        }
        return columns.toTables(values, row -> rows.get(row).where(), place, reading);
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, index -> values[values.length - 1 - index]);
        return reversed;
    }

    /** Refuses what should have been a list of a set length. */
    static void refuseList(Form<?> form, Node node, Place place, Reading reading) {
        if (!(node instanceof Node.Sequence list)) {
            form.refuseShape(node, place, reading);
        } else if (list.splitNumber()) {
            reading.refuse(
                    node.where(),
                    place + " has a decimal comma inside [ ], where a comma also separates the values."
                            + " Write a point (0.6), or put the number in quotes (\"0,6\").");
        } else {
            reading.refuse(
                    node.where(),
                    place + " has a list of " + list.items().size() + ", but needs " + form.describe()
                            + ". Write for example " + form.example() + ".");
        }
    }

    @Override
    public String describe() {
        return "rows of " + columns.describe();
    }

    @Override
    public String example() {
        return columns.example();
    }
}
