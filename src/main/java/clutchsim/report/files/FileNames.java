package clutchsim.report.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** File names made from users' text. */
public final class FileNames {
    /** Leaves room for a prefix and an extension under the file systems' limit. */
    private static final int MAX_STEM_BYTES = 120;

    private static final int MAX_NAME_BYTES = 255;
    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern WINDOWS_DEVICE =
            Pattern.compile("(?i)(CON|PRN|AUX|NUL|CONIN\\$|CONOUT\\$|(COM|LPT)[0-9¹²³]) *(\\..*)?");

    private FileNames() {}

    /**
     * One visible path segment that Linux, macOS and Windows all accept. Accents and inner spaces are kept. Different
     * texts may give the same name.
     */
    public static String safe(String userText) {
        return clean(Normalizer.normalize(userText, Normalizer.Form.NFC), MAX_STEM_BYTES);
    }

    static boolean isSafe(String name) {
        return clean(name, MAX_NAME_BYTES).equals(name);
    }

    private static String clean(String text, int maxBytes) {
        String name = trim(shorten(trim(FORBIDDEN.matcher(text).replaceAll("_")), maxBytes));
        if (name.isEmpty()) {
            return "unnamed";
        }
        return WINDOWS_DEVICE.matcher(name).matches() ? trim(shorten("_" + name, maxBytes)) : name;
    }

    /** A leading dot hides a file; Windows drops trailing dots and spaces. */
    private static String trim(String name) {
        int start = 0;
        int end = name.length();
        while (start < end && isDotOrSpace(name.charAt(start))) {
            start++;
        }
        while (start < end && isDotOrSpace(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(start, end);
    }

    private static boolean isDotOrSpace(char c) {
        return c == '.' || c == ' ';
    }

    private static String shorten(String name, int maxBytes) {
        byte[] bytes = name.getBytes(UTF_8);
        if (bytes.length <= maxBytes) {
            return name;
        }
        int end = maxBytes;
        while ((bytes[end] & 0xC0) == 0x80) { // in the middle of a character
            end--;
        }
        return new String(bytes, 0, end, UTF_8);
    }
}
