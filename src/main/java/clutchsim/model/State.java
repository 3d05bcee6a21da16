package clutchsim.model;

/** What a law may depend on. */
public interface State {

    /** In seconds. */
    double time();

    /** In rad/s. */
    double speed(int shaft);

    /** The value of the {@link Variable} in that slot. */
    double variable(int slot);

    /** The position of the {@link Switch} in that slot. */
    int position(int slot);
}
