package clutchsim.model;

import static clutchsim.testing.Runs.G;
import static clutchsim.testing.Runs.assertClose;
import static clutchsim.testing.Runs.metrics;
import static clutchsim.testing.Runs.run;
import static clutchsim.testing.Runs.sample;
import static clutchsim.testing.Runs.timeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clutchsim.Metrics;
import clutchsim.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotorsAndLoadsTest {
    private static final String INDUCTION =
            "induction, rated_power: 9.6 kW, rated_speed: 96 rad/s, synchronous_speed: 100 rad/s, breakdown_ratio: 2.6";

    private static double torqueAt(String section, String keys, double speed) {
        return sample(run("""
                duration: 1 s
                shafts: {wheel: {inertia: 1e12 kg.m2, speed: $1 rad/s}}
                $2: {part: {shaft: wheel, type: $3}}
                """, speed, section, keys), "part.torque", 0);
    }

    /** The breakdown slip is 0.04·(2.6 + 2.4) = 0.2. */
    @ParameterizedTest
    @CsvSource({"96, 100", "80, 260", "100, 0", "104, -100", "0, 100", "-100, 51.485148514851"})
    void anInductionMotorFollowsKloss(double speed, double torque) {
        assertClose(torqueAt("motors", INDUCTION, speed), torque);
    }

    @ParameterizedTest
    @CsvSource({"0, 180", "96, 100"})
    void aStartingRatioIsMetAndSoIsTheRatedPoint(double speed, double torque) {
        assertClose(torqueAt("motors", INDUCTION + ", starting_ratio: 1.8", speed), torque);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            motors | torque, torque: 8 N.m, command: 50 %                      | 4  | 4
            motors | dc, stall_torque: 40 N.m, no_load_speed: 200 rad/s        | 30 | 50
            motors | curve, points: [[0 rad/s, 10 N.m], [100 rad/s, 30 N.m]]   | 20 | 10
            loads  | friction, torque: 7 N.m                                   | 7  | -7
            loads  | torque, torque: 7 N.m                                     | 7  | 7
            loads  | viscous, damping: 0.2 N.m.s/rad                           | 10 | -10
            loads  | fan, torque: 40 N.m, speed: 100 rad/s                     | 10 | -10
            loads  | curve, points: [[0 rad/s, 10 N.m], [100 rad/s, 30 N.m]]   | 20 | -20
            loads  | hoist, mass: 100 kg, radius: 0.1 m                        | 98.0665 | 98.0665
            """)
    void givesItsTorqueAtFiftyRadiansASecondEitherWay(String section, String keys, double forward, double backward) {
        assertClose(torqueAt(section, keys, 50), forward);
        assertClose(torqueAt(section, keys, -50), backward);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aVehicleFeelsTheHillTheTyresAndTheAir(int way) {
        double torque = torqueAt(
                "loads",
                "vehicle, mass: 1 t, wheel_radius: 0.3 m, rolling_resistance: 0.01, drag_area: 0.5 m2, grade: 75 %",
                100 * way);

        assertClose(torque, 0.3 * (1000 * G * 0.6 + way * (0.01 * 1000 * G * 0.8 + 1.2 * 0.5 * 30 * 30 / 2)));
    }

    @Test
    void aWeightOnAMasslessDrumFallsFreely() {
        Metrics got = metrics(
                "duration: 2 s\nshafts: {drum: {}}\nloads: {crate: {type: hoist, shaft: drum, mass: 50 kg, radius: 0.25 m}}");

        assertClose(0.25 * got.get("drum.final_angle"), -G * 2 * 2 / 2);
    }

    @Test
    void anEngineStallsAndGivesNoMore() {
        RunResult result = run("""
                duration: 3 s
                shafts: {crank: {inertia: 1 kg.m2, speed: 100 rad/s}}
                motors: {engine: {type: curve, shaft: crank, stall_speed: 60 rad/s, points: [[0, 10 N.m], [500 rad/s, 10 N.m]]}}
                brakes: {brake: {type: rated, shaft: crank, torque: 50 N.m}}
                """);

        assertClose(timeOf(result, "engine", "stall"), 1);
        assertClose(result.metrics().get("brake.stop_time"), 1 + 60 / 50.0);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("engine stalls at 1 s"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step, from: 1 N.m, to: 3 N.m, at: 1 s                          | 10
            ramp, to: 4 N.m, at: 1 s, duration: 2 s                        | 8
            rise, to: 1 N.m, at: 3 s, time_constant: 1 s                   | 0.36787944117
            pulse, to: 5 N.m, at: 0.5 s, duration: 0.2 s, period: 1.5 s    | 3
            sine, amplitude: 1 N.m, frequency: 0.125 Hz, offset: 1 N.m     | 6.54647908947
            sine, amplitude: 1 N.m, frequency: 0.125 Hz, phase: 90 deg     | 0
            table, points: [[1 s, 2 N.m], [2 s, 4 N.m], [2 s, -1 N.m]]     | 3
            """)
    void aFlywheelIntegratesEachSignal(String signal, double integral) {
        Metrics got = metrics(
                "duration: 4 s\nshafts: {wheel: {inertia: 1 kg.m2}}\nmotors: {motor: {type: torque, shaft: wheel, torque: {type: $1}}}",
                signal);

        assertThat(got.get("wheel.final_speed")).isCloseTo(integral, within(1e-8));
    }
}
