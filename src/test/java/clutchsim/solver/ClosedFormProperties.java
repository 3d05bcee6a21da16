package clutchsim.solver;

import static clutchsim.testing.Runs.assertClose;
import static clutchsim.testing.Runs.metrics;
import static clutchsim.testing.Runs.run;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clutchsim.Metrics;
import clutchsim.RunResult;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Constant torques against the synchronism formula, which is written out again here. */
class ClosedFormProperties {
    private static final String DRIVE = """
            duration: $1 s
            shafts:
              input: {inertia: $2 kg.m2, speed: $3 rad/s}
              output: {inertia: $4 kg.m2, speed: $5 rad/s}
            motors: {motor: {type: torque, shaft: input, torque: $6 N.m}}
            loads: {load: {type: torque, shaft: output, torque: $7 N.m}}
            clutches: {clutch: {type: rated, from: input, to: output, torque: $8 N.m}}
            """;

    @Property(tries = 1500, seed = "1")
    void timeSpeedAndHeatAgreeWithTheFormula(
            @ForAll long seed, @ForAll boolean equalInertias, @ForAll boolean movingLoad, @ForAll boolean fasterLoad) {
        Random random = new Random(seed);
        double i1 = pow(10, random.nextDouble(-3, 2));
        double i2 = equalInertias ? i1 : pow(10, random.nextDouble(-3, 2));
        double w2 = movingLoad ? random.nextDouble(-100, 200) : 0;
        double slip = (fasterLoad ? -1 : 1) * random.nextDouble(1, 300);
        double capacity = pow(10, random.nextDouble(0, 3));
        double motor = capacity * random.nextDouble(-0.9, 0.9);
        double load = capacity * random.nextDouble(-0.9, 0.9);
        double c = Math.signum(slip) * capacity;
        double a1 = (motor - c) / i1;
        double a2 = (c - load) / i2;
        double time = slip / (a2 - a1);

        Metrics got = metrics(DRIVE, 1.5 * time, i1, w2 + slip, i2, w2, motor, load, capacity);

        assertClose(got.get("clutch.sync_time"), time, 1e-8);
        assertThat(got.get("clutch.sync_speed"))
                .isCloseTo(((w2 + slip) * a2 - w2 * a1) / (a2 - a1), within(1e-8 * (abs(w2) + abs(slip))));
        assertClose(got.get("clutch.energy"), c * slip * time / 2, 1e-8);
        assertClose(got.get("clutch.closed_form_time"), time, 1e-12);
        assertThat(got.get("clutch.closed_form_error")).isLessThan(1e-8);
    }

    @Property(tries = 200, seed = "2")
    void aClutchWeakerThanBothSidesNeverLocks(@ForAll long seed) {
        Random random = new Random(seed);
        double i1 = random.nextDouble(0.01, 5);
        double i2 = random.nextDouble(0.01, 5);
        double c = random.nextDouble(1, 100);
        double motor = c * random.nextDouble(1, 2);
        double load = c * random.nextDouble(1, 2);
        double opening = (motor - c) / i1 - (c - load) / i2;

        RunResult result = run(DRIVE, 2, i1, 50, i2, 0, motor, load, c);

        assertThat(result.metrics().find("clutch.sync_time")).isEmpty();
        assertClose(result.metrics().get("clutch.energy"), c * (50 * 2 + opening * 2 * 2 / 2), 1e-8);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("never locks"));
    }

    @Property(tries = 300, seed = "3")
    void aLateBrakeStopsAGearedLoadAsTheFormulaSays(@ForAll long seed, @ForAll boolean backward) {
        Random random = new Random(seed);
        double reduction = random.nextDouble(1.5, 40);
        double drum = random.nextDouble(1, 500);
        double speed = random.nextDouble(5, 300);
        double brake = random.nextDouble(5, 500);
        double time = (0.1 + drum / (reduction * reduction)) * speed / brake;

        Metrics got = metrics("""
                duration: $1 s
                shafts: {fast: {inertia: 0.1 kg.m2, speed: $2 rad/s}, slow: {inertia: $3 kg.m2}}
                transmissions: {gear: {type: gear, from: fast, to: slow, reduction: $4}}
                brakes: {brake: {type: rated, shaft: fast, torque: {type: step, at: 0.3 s, to: $5 N.m}}}
                """, 1 + 2 * time, backward ? -speed : speed, drum, reduction, brake);

        assertClose(got.get("brake.stop_time"), 0.3 + time, 1e-8);
        assertClose(got.get("brake.closed_form_time"), 0.3 + time, 1e-12);
        assertClose(got.get("brake.stop_angle"), speed * time / 2, 1e-8);
        assertClose(got.get("brake.energy"), brake * speed * time / 2, 1e-8);
    }
}
