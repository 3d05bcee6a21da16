package clutchsim.model.load;

import clutchsim.model.Component;
import clutchsim.model.Formula;
import clutchsim.model.PartBuilder;
import clutchsim.units.Dimension;
import java.util.List;

/** A mass on a rope that stays taut; positive speed raises it. */
public record Hoist(double mass, double radius) implements Component {

    /** Standard gravity, in m/s². */
    static final double GRAVITY = 9.80665;

    @Override
    public void assemble(PartBuilder part) {
        double weight = mass * GRAVITY * radius;
        part.addInertia(mass * radius * radius);
        part.effort(state -> weight);
        part.workings(state -> List.of(
                addedInertia(mass, radius),
                new Formula("Torque of the weight", "m·g·r", weight, Dimension.TORQUE)
                        .with("m", mass)
                        .with("g", GRAVITY)
                        .with("r", radius)));
    }

    static Formula addedInertia(double mass, double radius) {
        return new Formula("Inertia of the mass", "m·r²", mass * radius * radius, Dimension.INERTIA)
                .with("m", mass)
                .with("r", radius);
    }
}
