package clutchsim.analysis;

import static clutchsim.testing.Runs.assertClose;
import static clutchsim.testing.Runs.fill;
import static clutchsim.testing.Runs.metrics;
import static clutchsim.testing.Runs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import clutchsim.Metrics;
import org.junit.jupiter.api.Test;

/** The right forms of formulas that course material gets wrong; docs/theory.md has both. */
class ErrorsInPrintTest {
    private static final String FLYWHEELS = """
            duration: 20 s
            shafts: {input: {inertia: 2 kg.m2, speed: 100 rad/s}, output: {inertia: 1 kg.m2}}
            clutches: {clutch: {from: input, to: output, $1}}
            """;

    private static double capacity(String keys) {
        return metrics(FLYWHEELS, keys).get("clutch.capacity");
    }

    @Test
    void freeFlywheelsKeepTheirMomentum() {
        Metrics got = metrics(FLYWHEELS, "type: rated, torque: 50 N.m");

        assertClose(got.get("clutch.sync_speed"), 200 / 3.0);
        assertClose(got.get("clutch.closed_form_speed"), 200 / 3.0);
    }

    @Test
    void aPivotedClutchTwiceTheSizeCarriesFourTimesTheTorque() {
        String shoes =
                "type: centrifugal_pivoted, shoes: 2, shoe_mass: 1 kg, friction: 0.3, pivot_angle: 60 deg, mass_radius: $1 mm, drum_radius: $2 mm, pivot_radius: $3 mm";

        // Without the factor R it would be twice: a force, not a torque.
        assertClose(capacity(fill(shoes, 160, 200, 140)) / capacity(fill(shoes, 80, 100, 70)), 4);
    }

    @Test
    void theConeNeeds845NewtonsFor27NewtonMetres() {
        assertClose(
                capacity(
                        "type: cone, outer_diameter: 90 mm, inner_diameter: 75 mm, half_angle: 15 deg, friction: 0.2, force: 844.7 N"),
                27,
                1e-4);
    }

    @Test
    void facesCountAndAreaDoesNot() {
        String disc =
                "type: disc, pressure_model: uniform_wear, friction: 0.3, force: 1 kN, outer_radius: $1 mm, inner_radius: $2 mm, $3";

        assertClose(capacity(fill(disc, 110, 90, "faces: 1")), 30);
        assertClose(capacity(fill(disc, 120, 80, "faces: 1")), 30);
        assertClose(capacity(fill(disc, 110, 90, "faces: 2")), 60);
        assertClose(capacity(fill(disc, 110, 90, "discs: 2")), 120);
    }

    @Test
    void aRatioIsRefusedBecauseItReadsBothWays() {
        assertThat(refusal("""
                duration: 1 s
                shafts: {a: {inertia: 1 kg.m2}, b: {}}
                transmissions: {gear: {type: gear, from: a, to: b, ratio: 5}}
                """)).contains(":3:", "reduction");
    }
}
