package clutchsim.model.motor;

import clutchsim.model.Component;
import clutchsim.model.Link;
import clutchsim.model.PartBuilder;
import clutchsim.model.signal.Signal;

/** Holds a speed, whatever torque it takes. */
public record SpeedMotor(Signal speed) implements Component {

    @Override
    public void assemble(PartBuilder part) {
        part.follow(speed);
        part.add(new Link.HeldSpeed(part.row(), speed));
        part.rating(Double.NaN, speed.highest() >= -speed.lowest() ? speed.highest() : speed.lowest());
    }
}
