package clutchsim.input;

import clutchsim.units.Typography;
import java.util.Locale;

/** The one spelling under which keys and types are compared. */
public final class Words {

    private Words() {}

    /** Trimmed and in lower case, with {@code _} for each space and hyphen: "Outer radius" is outer_radius. */
    public static String normalise(String word) {
        String lower = Typography.trim(word).toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if (Typography.isSpace(c) || Typography.isMinus(c)) {
                lower = lower.replace(c, '_');
            }
        }
        return lower;
    }
}
