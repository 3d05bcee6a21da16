package clutchsim;

import static clutchsim.testing.Runs.assertClose;
import static clutchsim.testing.Runs.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clutchsim.testing.Typed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Scenario files that end in their expected results. These come from closed forms, from published figures that the file
 * names, or, at tolerances near 2e-4, from an independent fixed-step simulation.
 */
class CasesTest {
    static List<Path> cases() throws IOException {
        return filesIn("src/test/resources/cases", ".yaml");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(Path file, @TempDir Path scratch) throws IOException {
        List<String> lines = Expectation.linesOf(file);
        assertThat(lines).isNotEmpty();
        Path out = scratch.resolve("out");

        Typed typed = Typed.clutchsim("run", file, "--json", "--no-charts", "--out", out);

        if (lines.get(0).startsWith("error: ")) {
            assertThat(typed.exit()).isEqualTo(2);
            assertThat(out).doesNotExist();
            lines.forEach(line -> assertThat(typed.err().replace(file.toString(), ""))
                    .containsIgnoringCase(line.substring("error: ".length())));
            return;
        }
        assertThat(typed.exit()).as(typed.err()).isEqualTo(lines.contains("exit 1") ? 1 : 0);
        RunResult result = Scenario.load(file).run();
        assertThat(result.metrics().get("run.energy_error")).isLessThan(1e-6);
        lines.stream().filter(line -> !line.startsWith("exit ")).forEach(line -> check(line, result));
    }

    private static void check(String line, RunResult result) {
        if (line.startsWith("warning: ")) {
            assertThat(String.join("\n", result.warnings())).containsIgnoringCase(line.substring("warning: ".length()));
            return;
        }
        Expectation figure = Expectation.of(line);
        assertThat(figure.foundIn(result)).as(line).isCloseTo(figure.expected(), within(figure.within()));
    }

    @Test
    void theValidationPageGivesEachCasesValueAndOurs() throws IOException {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\| (\\S+) \\| (\\S+) \\|$")
                .matcher(Files.readString(Path.of("docs/validation.md")))
                .results()
                .toList();

        assertThat(rows.stream().map(row -> row.group(1)).distinct())
                .hasSameSizeAs(cases().stream()
                        .filter(file -> !file.getParent().endsWith("input"))
                        .toList());
        for (MatchResult row : rows) {
            Path file = Path.of("src/test/resources/cases", row.group(1) + ".yaml");
            Expectation figure = new Expectation(row.group(2), row.group(3), 0);
            assertThat(Expectation.linesOf(file))
                    .anyMatch(line -> line.startsWith(row.group(2)) && line.contains(" " + row.group(3) + " "));
            assertClose(figure.foundIn(Scenario.load(file).run()), Double.parseDouble(row.group(4)), 1e-6);
        }
    }
}
