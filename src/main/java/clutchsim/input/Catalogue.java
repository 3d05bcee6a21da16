package clutchsim.input;

import clutchsim.units.Numeral;
import java.nio.file.Path;
import java.util.List;

/**
 * A CSV file of options, one a row. Its cells stay text, since only the scenario knows what each column measures.
 *
 * @param columns all but the column of names
 * @param rows at least one
 */
public record Catalogue(List<Column> columns, List<Row> rows, Location header) {

    public static final int MAX_BYTES = 10 * 1024 * 1024;
    public static final int MAX_CELLS = 1_000_000;

    public Catalogue {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /**
     * Reads a catalogue. The names are in the column headed "name" or "nom", or else in the first.
     *
     * @throws InputException with the first 20 problems
     */
    public static Catalogue read(Path file) {
        return new CatalogueReader(CsvFile.open(file, MAX_BYTES)).read();
    }

    /** A column's heading.
     *
     * @param unit empty if there is none
     * @param hasNumbersInText as in "$1,200": such a cell stays as typed, so its points and commas are not settled
     */
    public record Column(String name, String unit, boolean hasNumbersInText) {

        /** The text to parse for a cell: a bare number gets the heading's unit, and anything else stays as it is. */
        public String withUnit(String cell) {
            boolean bare = Numeral.startOf(cell)
                    .filter(number -> number.rest().isEmpty())
                    .isPresent();
            return bare && !unit.isEmpty() ? cell + " " + unit : cell;
        }
    }

    /**
     * One option.
     *
     * @param cells one for each column, trimmed. Numbers have a decimal point and no grouping; text is as typed.
     */
    public record Row(String name, List<String> cells, Location where) {

        public Row {
            cells = List.copyOf(cells);
        }
    }
}
