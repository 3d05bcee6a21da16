package clutchsim.model.actuator;

import clutchsim.model.Component;
import clutchsim.model.Law;
import clutchsim.model.PartBuilder;
import clutchsim.model.Row;
import clutchsim.model.State;
import clutchsim.model.Variable;
import clutchsim.model.signal.Signal;

/**
 * A piloted clutch's PI controller on slip less target. The integral term follows the limited force with the integral
 * time as its lag: inside the limits that is a plain integral, and at a limit it cannot wind up.
 *
 * @param clutch the row whose slip is measured
 * @param integralTime infinite for proportional control alone
 */
public record SlipController(Row clutch, Signal target, double gain, double integralTime, double maxForce)
        implements Component {

    @Override
    public void assemble(PartBuilder part) {
        Law wanted = part.follow(target);
        int integral = part.nextVariableSlot();
        Law force =
                state -> Math.min(maxForce, gain * (clutch.slip(state) - wanted.at(state)) + state.variable(integral));
        part.add(new Integral(force, integralTime, maxForce));
        part.pushingForce(force);
    }

    private record Integral(Law force, double time, double scale) implements Variable {

        @Override
        public double initial() {
            return 0;
        }

        @Override
        public double rate(State state, double value, double power) {
            return (Math.max(0, force.at(state)) - value) / time;
        }
    }
}
