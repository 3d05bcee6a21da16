package clutchsim.scenario;

import static clutchsim.testing.Runs.refusal;
import static clutchsim.testing.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clutchsim.InvalidInputException;
import clutchsim.Scenario;
import clutchsim.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    private static final String TWO =
            "duration: 1 s\nshafts: {a: {inertia: 1 kg.m2, speed: 9 rpm}, b: {inertia: 1 kg.m2}}\n";
    private static final String CLUTCH = TWO + "clutches: {clutch: {type: rated, from: a, to: b, torque: 5 N.m}}\n";

    @Test
    void allTheErrorsOfAFileComeTogetherWithTheirLines() {
        String message = refusal("""
                duration: 1
                shafts:
                  pulley: {inertia: 1 kg.m2, speed: 1500}
                  drum: {inertai: 1 kg.m2}
                clutches:
                  first: {type: dsic, from: pulley, to: drum}
                  second: {type: rated, from: puley, to: drum, torque: 5 N}
                """);

        assertThat(message.lines())
                .anyMatch(line -> line.startsWith("scenario:1:"))
                .anyMatch(line -> line.startsWith("scenario:3:") && line.contains("1500 rpm"))
                .anyMatch(line -> line.startsWith("scenario:4:") && line.contains("inertia"))
                .anyMatch(line -> line.startsWith("scenario:6:") && line.contains("disc"))
                .anyMatch(line -> line.startsWith("scenario:7:") && line.contains("pulley"))
                .anyMatch(line -> line.startsWith("scenario:7:") && line.contains("force"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("duration: 1 s\nshafts:\n\ta: {inertia: 1 kg.m2}", 3, "tab"),
                Arguments.of(TWO + "duration: 2 s", 3, "duration"),
                Arguments.of(TWO + "loads: {a: {type: fan, shaft: a, torque: 1 N.m, speed: 1 rpm}}", 3, "name"),
                Arguments.of(TWO + "loads: {run: {type: fan, shaft: a, torque: 1 N.m, speed: 1 rpm}}", 3, "reserved"),
                Arguments.of(CLUTCH + "requirements: {clutch.synctime: {max: 1 s}}", 4, "clutch.sync_time"),
                Arguments.of(CLUTCH.replace("to: b", "to: a"), 3, "clutch"),
                Arguments.of(CLUTCH.replace("b: {inertia: 1 kg.m2}", "b: {}"), 2, "inertia"),
                Arguments.of(
                        TWO
                                + "transmissions:\n  one: {type: gear, from: a, to: b, reduction: 2}\n  two: {type: gear, from: a, to: b, reduction: 3}",
                        5,
                        "two"),
                Arguments.of(
                        TWO
                                + "motors:\n  one: {type: speed, shaft: a, speed: 9 rpm}\n  two: {type: speed, shaft: b, speed: 5 rpm}\ntransmissions: {gear: {type: gear, from: a, to: b, reduction: 2}}",
                        5,
                        "one"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(String yaml, int line, String cause) {
        assertThat(refusal(yaml)).startsWith("scenario:" + line + ":").contains(cause);
    }

    @Test
    void likelySlipsRunWithAWarning() {
        String disc = TWO
                + "brakes: {brake: {type: disc, shaft: a, outer_radius: 1 in, inner_radius: 0, friction: $1, force: $2 N}}";

        assertThat(run(disc, 0.3, 10).warnings()).anyMatch(warning -> warning.contains("b is joined to nothing"));
        assertThat(run(disc, 0.3, 0).warnings()).anyMatch(warning -> warning.contains("never pressed"));
        assertThat(run(disc, 3, 10).warnings()).anyMatch(warning -> warning.contains("friction"));
        assertThat(run(TWO
                                + "motors: {motor: {type: dc, shaft: a, stall_torque: 1 N.m, no_load_speed: 9 rpm, command: -1}}")
                        .warnings())
                .anyMatch(warning -> warning.contains("command below 0"));
        assertThat(run(TWO + "transmissions: {spring: {type: elastic, from: a, to: b, stiffness: 1 N.m/rad}}")
                        .warnings())
                .anyMatch(warning -> warning.contains("b starts at rest"));
    }

    static Stream<Arguments> excesses() {
        String aliases = IntStream.range(1, 12)
                .mapToObj(
                        level -> "x-" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "0]\n")
                .collect(Collectors.joining());
        String shafts = IntStream.range(0, 501)
                .mapToObj(shaft -> "  s" + shaft + ": {inertia: 1 kg.m2}\n")
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of("5 MB", TWO + "# padding\n".repeat(600_000)),
                Arguments.of("50", TWO + "x-deep: " + "[".repeat(5000) + "]".repeat(5000)),
                Arguments.of("5 MB", TWO + "x-0: &a0 text\n" + aliases),
                Arguments.of("500", "duration: 1 s\nshafts:\n" + shafts),
                Arguments.of("10,000,000", TWO + "sample_interval: 1e-8 s"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void whatIsPastALimitIsRefusedWithThatLimit(String limit, String yaml) {
        assertThat(refusal(yaml)).contains(limit);
    }

    @Test
    void aStudyOfOverAHundredMillionRunsIsRefused() {
        assertThatThrownBy(() -> Scenario.parse(CLUTCH)
                        .sweep(
                                List.of("clutch.torque=1N.m:2N.m:20000", "a.speed=1rpm:2rpm:20000"),
                                Settings.defaults()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("100,000,000");
    }
}
