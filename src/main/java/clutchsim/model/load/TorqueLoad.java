package clutchsim.model.load;

import clutchsim.model.Component;
import clutchsim.model.PartBuilder;
import clutchsim.model.signal.Signal;

/** Active, like a weight: a positive torque pulls towards negative speed. */
public record TorqueLoad(Signal torque) implements Component {

    @Override
    public void assemble(PartBuilder part) {
        part.effort(part.follow(torque));
    }
}
