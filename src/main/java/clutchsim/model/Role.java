package clutchsim.model;

/** The section of a scenario that a part is in. */
public enum Role {
    MOTOR("motors", "motor"),
    TRANSMISSION("transmissions", "transmission"),
    LOAD("loads", "load"),
    ACTUATOR("actuators", "actuator"),
    CLUTCH("clutches", "clutch"),
    BRAKE("brakes", "brake");

    private final String section;
    private final String noun;

    Role(String section, String noun) {
        this.section = section;
        this.noun = noun;
    }

    public String section() {
        return section;
    }

    public String noun() {
        return noun;
    }

    public boolean isClutchOrBrake() {
        return this == CLUTCH || this == BRAKE;
    }
}
