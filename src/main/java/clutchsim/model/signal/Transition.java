package clutchsim.model.signal;

/** A signal that stays between two levels. */
interface Transition extends Signal {

    double from();

    double to();

    @Override
    default double lowest() {
        return Math.min(from(), to());
    }

    @Override
    default double highest() {
        return Math.max(from(), to());
    }
}
