package clutchsim.model;

/**
 * A rigid rotating body.
 *
 * @param inertia in kg·m², with what its loads add
 * @param speed at the start, in rad/s
 */
public record Shaft(String name, double inertia, double speed) {}
