package clutchsim.model;

/** A part's own continuous state: a coil's current, a twist, a temperature. */
public interface Variable {

    double initial();

    /** A size that errors are measured against while the value itself is small. */
    double scale();

    /** The rate of change, given the power in W that the variable's part absorbs. */
    double rate(State state, double value, double power);

    /** The value once the integration has stopped at an event, for a variable that can jump. */
    default double afterStop(State state, double value) {
        return value;
    }

    /** A hand estimate of the value {@code elapsed} seconds on, in {@code state}. */
    default double forecast(State state, double value, double elapsed) {
        return value;
    }

    /** Whether the value is known to stay as it is, in {@code state}. */
    default boolean isSteady(State state, double value) {
        return false;
    }
}
