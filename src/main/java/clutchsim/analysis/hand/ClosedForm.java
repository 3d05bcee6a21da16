package clutchsim.analysis.hand;

import clutchsim.model.Driveline;
import clutchsim.solver.Event;
import clutchsim.solver.Snapshot;
import clutchsim.solver.Spell;
import clutchsim.units.Dimension;
import clutchsim.units.Display;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the synchronism formula says of the first engagement of one clutch or brake. */
public final class ClosedForm {

    /** How far the formula can be trusted. */
    public enum Standing {
        EXACT,
        ESTIMATE,
        NOT_APPLICABLE
    }

    private final Standing standing;
    private final String reason;
    private final double start;
    private final Supplier<Synchronism> formula;
    private @Nullable Synchronism workedOut;

    private ClosedForm(Standing standing, String reason, double start, Supplier<Synchronism> formula) {
        this.standing = standing;
        this.reason = reason;
        this.start = start;
        this.formula = formula;
    }

    /** For a run. Its {@code spell} gives the state at the start, only where the data alone cannot. */
    public static ClosedForm of(Driveline driveline, int part, @Nullable Spell spell, List<Event> events) {
        if (driveline.parts().get(part).contact() == null) {
            return neverLocks();
        }
        Engagement engagement = Onset.fromData(driveline, part);
        if (engagement == null) {
            Snapshot beginning = spell == null ? null : spell.beginning();
            if (beginning == null) {
                return notApplicable("it does not slip in this run");
            }
            engagement = new Engagement(part, HandState.of(driveline, beginning), beginning);
        }
        return judge(engagement, events, spell == null ? 0 : spell.firstLeg().end() - spell.start());
    }

    /** With no run to go by. Where the start cannot be known, the estimate is for the part fully pressed. */
    public static ClosedForm fromData(Driveline driveline, int part) {
        if (driveline.parts().get(part).contact() == null) {
            return neverLocks();
        }
        Engagement known = Onset.fromData(driveline, part);
        ClosedForm judged = known == null ? null : judge(known, null, 0);
        if (judged != null && judged.standing != Standing.ESTIMATE) {
            return judged;
        }
        Engagement nominal = new Engagement(part, DesignPoint.of(driveline, part), null);
        if (!nominal.obstacle().isEmpty() || !Onset.hasClearSlip(nominal)) {
            return notApplicable(
                    nominal.obstacle().isEmpty() ? "only a run can tell at what slip it engages" : nominal.obstacle());
        }
        String reason = judged == null ? "only a run can tell how it starts to slip" : judged.reason;
        return new ClosedForm(
                Standing.ESTIMATE,
                reason + "; this takes it fully pressed, from a slip of "
                        + Display.format(Math.abs(nominal.slip()), Dimension.SPEED),
                Double.NaN,
                () -> new MeanTorques(nominal, 0).estimate());
    }

    private static ClosedForm judge(Engagement engagement, @Nullable List<Event> events, double span) {
        if (!engagement.obstacle().isEmpty()) {
            return notApplicable(engagement.obstacle());
        }
        if (!Onset.hasClearSlip(engagement)) {
            return notApplicable("its first slip starts from no slip at all");
        }
        Constancy constancy = new Constancy(engagement, events);
        Synchronism motion = constancy.motion();
        double start = engagement.start.time;
        String change = constancy.changeBefore(Math.min(start + motion.time(), engagement.driveline.duration()));
        return change.isEmpty()
                ? new ClosedForm(Standing.EXACT, "", start, () -> motion)
                : new ClosedForm(Standing.ESTIMATE, change, start, () -> new MeanTorques(engagement, span).estimate());
    }

    private static ClosedForm neverLocks() {
        return notApplicable("this type never locks");
    }

    private static ClosedForm notApplicable(String reason) {
        return new ClosedForm(Standing.NOT_APPLICABLE, reason, Double.NaN, () -> Synchronism.NEVER);
    }

    public Standing standing() {
        return standing;
    }

    /** Why it is not exact, as a clause. */
    public String reason() {
        return reason;
    }

    /** When the slip starts, on the run's clock; NaN where unknown. */
    public double start() {
        return start;
    }

    /** An estimate is worked out at the first call, so that a study, which shows none, does not pay for it. */
    public synchronized Synchronism synchronism() {
        if (workedOut == null) {
            workedOut = formula.get();
        }
        return workedOut;
    }
}
