package clutchsim.model.friction;

import clutchsim.model.Component;
import clutchsim.model.Law;
import clutchsim.model.Link;
import clutchsim.model.PartBuilder;
import clutchsim.model.signal.Table;
import java.util.OptionalDouble;

/**
 * The pump takes pumpTorque·(ω_from/speed)² and the turbine gets torqueRatio times as much; the stator passes the
 * difference to the frame. Both tables are against ω_to/ω_from. It never locks.
 */
public record TorqueConverter(double speed, Table torqueRatio, Table pumpTorque, Wear wear) implements Component {

    @Override
    public void assemble(PartBuilder part) {
        Law pump = part.speed(0);
        Law turbine = part.speed(1);
        Law speedRatio = state -> pump.at(state) == 0 ? 0 : turbine.at(state) / pump.at(state);
        wear.fit(part);
        part.add(new Link.Effort(
                part.row(),
                state -> pumpTorque.at(speedRatio.at(state)) * FluidCoupling.signedSquare(pump.at(state) / speed),
                null,
                state -> torqueRatio.at(speedRatio.at(state))));
    }

    /** A speed ratio at which these tables would give out more power than they take, if there is one. */
    public OptionalDouble ratioThatGainsPower() {
        for (int point = 0; point < pumpTorque.size(); point++) {
            double start = pumpTorque.x(point);
            double end = point + 1 < pumpTorque.size() ? pumpTorque.x(point + 1) : 2 * start;
            for (int part = 0; part < 20; part++) {
                double ratio = start + (end - start) * part / 20;
                if (pumpTorque.at(ratio) * (1 - ratio * torqueRatio.at(ratio)) < -1e-9 * pumpTorque.highest()) {
                    return OptionalDouble.of(ratio);
                }
            }
        }
        return OptionalDouble.empty();
    }
}
