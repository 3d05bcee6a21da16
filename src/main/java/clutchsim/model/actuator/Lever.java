package clutchsim.model.actuator;

import clutchsim.model.Component;
import clutchsim.model.Law;
import clutchsim.model.PartBuilder;
import clutchsim.model.signal.Signal;

/** A pedal, lever or cable: N = force·advantage·efficiency − spring. */
public record Lever(Signal force, double advantage, double efficiency, double spring) implements Component {

    @Override
    public void assemble(PartBuilder part) {
        Law applied = part.follow(force);
        part.force(state -> applied.at(state) * advantage * efficiency - spring);
    }
}
