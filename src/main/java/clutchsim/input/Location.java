package clutchsim.input;

/**
 * A place in the user's input.
 *
 * @param source a file's path, or a flag such as {@code --set}
 * @param line counted from 1; 0 when there is none
 */
public record Location(String source, int line) {

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
