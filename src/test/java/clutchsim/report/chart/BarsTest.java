package clutchsim.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BarsTest {
    private static final Bars BARS = Bars.of(
            "Title",
            Stream.of("A", "B", "C", "D")
                    .map(name -> new Bars.Option(name, name.equals("C")))
                    .toList(),
            List.of(Bars.Measure.of("Time [s]", 3, -1, 3, Double.NaN).whenMissing("never locks")));

    @Test
    void barsAreProportionalAndANegativeOneGoesLeft() {
        BitSet three = bar("A", Pictures.BLUE);
        BitSet minusOne = bar("B", Pictures.BLUE);
        assertThat(three.cardinality()).isCloseTo(3 * minusOne.cardinality(), within(6));
        assertThat(minusOne.length()).isCloseTo(three.nextSetBit(0), within(3));
    }

    @Test
    void aFailingOptionIsHatchedAndNamedAsSuch() {
        int solid = bar("A", Pictures.BLUE).cardinality();
        assertThat(bar("C (fails)", Pictures.VERMILION).cardinality()).isBetween(solid / 10, solid / 2);
    }

    @Test
    void valuesAreWrittenAndAMissingOneIsSaidInWords() {
        assertThat(Pictures.texts(BARS)).contains("3", "−1", "never locks");
    }

    private static BitSet bar(String name, int rgb) {
        return Pictures.row(Pictures.decode(BARS), Pictures.boxOf(name, BARS).getCenterY(), rgb);
    }
}
