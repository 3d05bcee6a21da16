package clutchsim.model.load;

import clutchsim.model.Component;
import clutchsim.model.PartBuilder;

/** Takes {@code torque} at {@code speed}, and grows with ω² against the motion. */
public record FanLoad(double torque, double speed) implements Component {

    @Override
    public void assemble(PartBuilder part) {
        int shaft = part.shaft(0);
        double factor = torque / (speed * speed);
        part.effort(state -> factor * state.speed(shaft) * Math.abs(state.speed(shaft)));
    }
}
