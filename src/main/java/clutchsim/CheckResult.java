package clutchsim;

/** A valid scenario's hand calculation: capacities, equivalent inertias and the closed form. Nothing was simulated. */
public final class CheckResult extends Result {

    CheckResult(Job.Done done) {
        super(done);
    }
}
