package clutchsim.analysis;

/** A run whose result failed one of its own checks, and is therefore not given. */
public final class CheckFailure extends RuntimeException {

    CheckFailure(String cause) {
        super(cause + " No result is given. Try a smaller tolerance, such as tolerance: 1e-11; if that does not help,"
                + " it is a fault in clutchsim.");
    }
}
