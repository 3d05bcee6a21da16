package clutchsim.report.sheet;

/** Whether something is good news, bad news or neither. */
public enum Tone {
    PLAIN,
    PASS,
    FAIL;

    public static Tone of(boolean passes) {
        return passes ? PASS : FAIL;
    }
}
