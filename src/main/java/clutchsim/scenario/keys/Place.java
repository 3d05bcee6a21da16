package clutchsim.scenario.keys;

import org.jspecify.annotations.Nullable;

/** The path to a value, such as {@code clutch.force.to}, put together only when a message needs it. */
public record Place(@Nullable Place parent, String name) {

    public static final Place TOP = new Place(null, "");

    public Place child(String key) {
        return new Place(this, key);
    }

    @Override
    public String toString() {
        return parent == null || parent.name.isEmpty() ? name : parent + "." + name;
    }
}
