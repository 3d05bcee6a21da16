package clutchsim.model;

/** A quantity that follows from the state of the driveline. */
@FunctionalInterface
public interface Law {

    Law ONE = state -> 1;

    double at(State state);

    /** The product, which costs nothing where the factor is the usual {@link #ONE}. */
    default Law times(Law factor) {
        return factor.equals(ONE) ? this : state -> at(state) * factor.at(state);
    }
}
