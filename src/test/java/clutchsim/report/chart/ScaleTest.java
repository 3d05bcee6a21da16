package clutchsim.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void ticksAreRoundInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.FRANCE);
        try {
            assertThat(labels(1.3, 1.4)).containsExactly("1.30", "1.32", "1.34", "1.36", "1.38", "1.40");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void extremeRangesUseExponents() {
        assertThat(labels(0, 4e-15)).containsExactly("0", "1e−15", "2e−15", "3e−15", "4e−15");
    }

    @Test
    void roundingNoiseIsNotMagnified() {
        assertThat(labels(1500, 1500 + 1e-10)).containsExactly("1400", "1500", "1600");
    }

    private static List<String> labels(double min, double max) {
        return Scale.vertical(new Extent().add(min, max), 300, 0).labels().stream()
                .map(Label::text)
                .toList();
    }
}
