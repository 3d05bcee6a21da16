package clutchsim.solver;

/** Watches a run. Nothing that it does can change the run. */
public interface Observer {

    /** The state from which the run starts, goes on after a stop, or ends; {@code event} if one was logged here. */
    void settled(Snapshot now, boolean event);

    /** The next piece of smooth motion. */
    void moved(Window window);
}
