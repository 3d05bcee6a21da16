package clutchsim.model;

import org.jspecify.annotations.Nullable;

/** A part's own discrete state, which starts at position 0. The integration stops wherever it moves. */
public interface Switch {

    /** Continuous, and negative once the switch must leave {@code position}. */
    double margin(State state, int position);

    /** Where it goes once the margin is negative. */
    int next(State state, int position);

    /** What to tell the user when it moves, if anything. */
    default @Nullable EventKind event() {
        return null;
    }
}
