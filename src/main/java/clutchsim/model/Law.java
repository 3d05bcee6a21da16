package clutchsim.model;

/** A quantity that follows from the state of the driveline. */
@FunctionalInterface
public interface Law {

    Law ONE = state -> 1;

    double at(State state);
}
