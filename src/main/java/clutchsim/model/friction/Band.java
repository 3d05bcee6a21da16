package clutchsim.model.friction;

import clutchsim.model.Formula;
import clutchsim.units.Dimension;
import java.util.List;

/**
 * A band round a drum, pulled at the end that is slack at positive slip.
 *
 * @param width NaN where unknown
 */
public record Band(double drumRadius, double wrapAngle, double width) implements Geometry {

    @Override
    public double torque(double force, double friction, int direction) {
        return force * drumRadius * direction * Math.expm1(direction * friction * wrapAngle);
    }

    @Override
    public double area() {
        return drumRadius * wrapAngle * width;
    }

    @Override
    public double pressure(double force, double friction, int direction) {
        double tightEnd = direction > 0 ? force * Math.exp(friction * wrapAngle) : force;
        return tightEnd / (width * drumRadius);
    }

    @Override
    public List<Formula> workings(double force, double friction) {
        Formula forward = capacity("N·R·(exp(f·θ) − 1)", force, friction)
                .with("R", drumRadius)
                .with("θ", wrapAngle);
        return List.of(
                new Formula(
                        "Capacity at negative slip",
                        "N·R·(1 − exp(−f·θ))",
                        forward.terms(),
                        torque(force, friction, -1),
                        Dimension.TORQUE),
                forward);
    }
}
