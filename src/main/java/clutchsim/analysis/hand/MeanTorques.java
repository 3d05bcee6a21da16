package clutchsim.analysis.hand;

import java.util.ArrayList;
import java.util.List;

/** The closed form with each torque averaged along speeds that change linearly: a hand estimate. */
final class MeanTorques {

    private static final int POINTS = 24;

    private final Engagement engagement;
    private final List<HandState> states = new ArrayList<>();
    private final Synchronism first;

    /** Signals are averaged over the {@code span} seconds from the engagement's start. */
    MeanTorques(Engagement engagement, double span) {
        this.engagement = engagement;
        first = engagement.at(engagement.start);
        HandState state = engagement.start;
        for (int point = 0; point < POINTS; point++) {
            state = state.after(engagement.start.time + share(point) * span);
            states.add(state);
        }
    }

    private static double share(int point) {
        return (point + 0.5) / POINTS;
    }

    /** The means depend on the final speed: this looks outward from the driving side's for one that they lead to. */
    Synchronism estimate() {
        double origin = first.driven().isHeld() && engagement.sides.size() == 1
                ? 0
                : first.driving().speed();
        if (Math.abs(miss(origin))
                <= 1e-12 * Math.abs(first.slip() * towards(origin).closing())) {
            return towards(origin);
        }
        double inner = 0;
        for (double outer = 1e-3 * Math.abs(first.slip()); outer < 1e4 * Math.abs(first.slip()); outer *= 1.25) {
            for (int way = -1; way <= 1; way += 2) {
                double near = origin + way * inner;
                double far = origin + way * outer;
                if (miss(near) * miss(far) <= 0) {
                    Synchronism found = towards(bisect(near, far));
                    if (Double.isFinite(found.time())) {
                        return found;
                    }
                }
            }
            inner = outer;
        }
        return Synchronism.NEVER;
    }

    private double bisect(double near, double far) {
        double sign = Math.signum(miss(near));
        for (int halving = 0; halving < 40; halving++) {
            double middle = (near + far) / 2;
            if (sign * miss(middle) > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    /** Zero where both sides reach {@code speed} at the same time. */
    private double miss(double speed) {
        Synchronism mean = towards(speed);
        return (speed - first.driven().speed()) * mean.driving().acceleration()
                - (speed - first.driving().speed()) * mean.driven().acceleration();
    }

    private Synchronism towards(double speed) {
        List<Synchronism> samples = new ArrayList<>();
        for (int point = 0; point < POINTS; point++) {
            double driving = first.driving().speed()
                    + share(point) * (speed - first.driving().speed());
            double driven = first.driven().speed()
                    + share(point) * (speed - first.driven().speed());
            samples.add(engagement.at(engagement.turning(states.get(point).copy(), driving, driven)));
        }
        double torque = samples.stream().mapToDouble(Synchronism::torque).sum() / POINTS;
        return new Synchronism(
                mean(
                        first.driving().speed(),
                        samples.stream().map(Synchronism::driving).toList(),
                        -torque),
                mean(
                        first.driven().speed(),
                        samples.stream().map(Synchronism::driven).toList(),
                        torque),
                torque);
    }

    private static Synchronism.Body mean(double speed, List<Synchronism.Body> samples, double applied) {
        double inertia = samples.stream().mapToDouble(Synchronism.Body::inertia).sum() / POINTS;
        return Double.isInfinite(inertia)
                ? Synchronism.Body.held(
                        speed,
                        samples.stream()
                                        .mapToDouble(Synchronism.Body::acceleration)
                                        .sum()
                                / POINTS)
                : Synchronism.Body.free(
                        speed,
                        inertia,
                        samples.stream().mapToDouble(Synchronism.Body::torque).sum() / POINTS,
                        applied);
    }
}
