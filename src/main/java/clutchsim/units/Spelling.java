package clutchsim.units;

/** Brings the many ways to type a unit's signs down to those that {@link UnitGrammar} reads. */
final class Spelling {

    private Spelling() {}

    /** {@code kg·m²} becomes {@code kg.m2}, {@code µs} becomes {@code us}, {@code deg C} becomes {@code °C}. */
    static String plain(String unit) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < unit.length(); i++) {
            char c = unit.charAt(i);
            switch (c) {
                case '℃' -> plain.append("°C");
                case '℉' -> plain.append("°F");
                default -> plain.append(plain(c));
            }
        }
        return plain.toString()
                .replace("**", "^")
                .replace('*', '.')
                .replace(" x ", ".")
                .replace(" per ", "/")
                .replace(" par ", "/")
                .replace("deg C", "°C")
                .replace("deg F", "°F")
                .replace("° C", "°C")
                .replace("° F", "°F");
    }

    private static char plain(char c) {
        if (Typography.isSpace(c)) {
            return ' ';
        }
        if (Typography.isMinus(c)) {
            return '-';
        }
        return switch (c) {
            case '·', '⋅', '∙', '•', '×', '_' -> '.';
            case '⁻' -> '-';
            case '⁄', '∕' -> '/';
            case 'µ', 'μ' -> 'u';
            case 'º', '˚' -> '°';
            case '”', '“', '″' -> '"';
            case '’', '′' -> '\'';
            case 'é', 'è' -> 'e';
            default -> Typography.lowered(c);
        };
    }
}
