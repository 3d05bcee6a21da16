package clutchsim;

import static clutchsim.testing.Runs.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import clutchsim.testing.Typed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static List<Path> scenarios() throws IOException {
        return filesIn("scenarios", ".yaml");
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void runsWithItsChartsAndASummaryThatFitsOneScreen(Path file, @TempDir Path out) {
        Typed typed = Typed.clutchsim("run", file, "--out", out);

        // A study's own values are only where it starts from, and need not pass.
        assertThat(typed.exit()).as(typed.err()).isBetween(0, file.getParent().endsWith("studies") ? 1 : 0);
        assertThat(typed.out().lines())
                .hasSizeLessThanOrEqualTo(26)
                .allMatch(line -> line.length() <= 100 || line.startsWith("Wrote"));
        assertThat(out.resolve("report.html")).content().contains("<svg", "data:image/png", "Calculation note");
    }

    @ParameterizedTest
    @CsvSource({
        "car-hill-start, engine.command, 0.25, engine stalls",
        "lorry-descent, retarder.command, 0.6, never stops"
    })
    void whatItsCommentSuggestsHappens(String name, String path, String value, String warning) {
        Path file = Path.of("scenarios", name + ".yaml");

        assertThat(file).content().contains("--set " + path + "=" + value);
        assertThat(Scenario.load(file).with(path, value).run().warnings()).anyMatch(text -> text.contains(warning));
    }
}
