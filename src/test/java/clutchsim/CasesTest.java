package clutchsim;

import static clutchsim.testing.Runs.filesIn;
import static clutchsim.testing.Runs.sample;
import static java.lang.Math.abs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import clutchsim.testing.Typed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Scenario files that end in their expected results. These come from closed forms, from published figures that the file
 * names, or, at tolerances near 2e-4, from an independent fixed-step simulation.
 */
class CasesTest {
    private static final Pattern EXPECT = Pattern.compile("^# expect (.*?)\\s*$", Pattern.MULTILINE);
    private static final Pattern EVENT = Pattern.compile("event (\\S+) (\\S+) @ (\\S+) within (\\S+)");
    private static final Pattern VALUE = Pattern.compile("(\\S+)(?: @ (\\S+))? = (\\S+)(?: within (\\S+))?");

    static List<Path> cases() throws IOException {
        return filesIn("src/test/resources/cases", ".yaml");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(Path file, @TempDir Path scratch) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, bytes[0] == -1 || bytes[0] == -2 ? StandardCharsets.UTF_16 : UTF_8);
        List<String> lines =
                EXPECT.matcher(text).results().map(found -> found.group(1)).toList();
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
        Matcher event = EVENT.matcher(line);
        Matcher value = VALUE.matcher(line);
        if (line.startsWith("warning: ")) {
            assertThat(String.join("\n", result.warnings())).containsIgnoringCase(line.substring("warning: ".length()));
        } else if (event.matches()) {
            assertThat(result.events())
                    .as(line)
                    .anyMatch(found -> found.part().equals(event.group(1))
                            && found.event().equals(event.group(2))
                            && abs(found.time() - Double.parseDouble(event.group(3)))
                                    <= Double.parseDouble(event.group(4)));
        } else if (!value.matches()) {
            fail("Cannot read: " + line);
        } else if (value.group(3).equals("none")) {
            assertThat(result.metrics().find(value.group(1))).as(line).isEmpty();
        } else {
            double found = value.group(2) == null
                    ? result.metrics().get(value.group(1))
                    : sample(result, value.group(1), Double.parseDouble(value.group(2)));
            assertThat(found)
                    .as(line)
                    .isCloseTo(Double.parseDouble(value.group(3)), within(Double.parseDouble(value.group(4))));
        }
    }
}
