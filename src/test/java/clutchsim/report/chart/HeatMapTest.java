package clutchsim.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeatMapTest {
    private static final int DARKEST = 0x440154;
    private static final int LIGHTEST = 0xFDE725;

    /** The x values fall, so the first column of values is drawn on the right. */
    private static final HeatMap MAP = HeatMap.of(
            "Title",
            GridAxis.numbers("x", new double[] {800, 200}),
            GridAxis.categories("y", List.of("low", "high")),
            "z",
            new double[][] {{1, Double.NaN}, {3, 2}});

    @Test
    void eachCellHasItsValuesColourAndAMissingOneIsGrey() {
        assertThat(coloursOfCell(MAP, "800", "low")).containsOnly(DARKEST);
        assertThat(coloursOfCell(MAP, "200", "low")).containsOnly(LIGHTEST);
        assertThat(coloursOfCell(MAP, "800", "high")).containsOnly(0xCCCCCC);
        assertThat(Pictures.boxOf("200", MAP).getX())
                .isLessThan(Pictures.boxOf("800", MAP).getX());
    }

    @Test
    void onlyFailingCellsAreHatchedAndTheLegendSaysSo() {
        HeatMap map = MAP.withPassing(new boolean[][] {{true, false}, {false, false}});
        assertThat(coloursOfCell(map, "800", "low")).hasSize(1);
        assertThat(coloursOfCell(map, "200", "low")).hasSize(3);
        assertThat(Pictures.texts(map)).contains("meets the requirements", "does not meet them", "no value");
    }

    @Test
    void unevenValuesKeepTheirPlaceOnAContinuousAxis() {
        GridAxis axis = GridAxis.numbers("x", new double[] {0, 1, 2, 3, 4, 5, 6, 8, 16});
        int[] cells = axis.cellsAlong(new Scale(0, 16, 0, 1, List.of()), 160);
        assertThat(List.of(cells[4], cells[6], cells[119], cells[121])).containsExactly(0, 1, 7, 8);
    }

    private static Set<Integer> coloursOfCell(HeatMap map, String column, String row) {
        BufferedImage image = Pictures.decode(map);
        double x = Pictures.boxOf(column, map).getCenterX();
        double y = Pictures.boxOf(row, map).getCenterY();
        return IntStream.range(-50, 50)
                .mapToObj(i -> Pictures.rgb(image, x + i, y))
                .collect(Collectors.toSet());
    }
}
