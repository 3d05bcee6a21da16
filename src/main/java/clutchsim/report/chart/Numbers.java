package clutchsim.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Numbers as a chart prints them, the same in every locale. */
final class Numbers {
    private Numbers() {}

    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return print(number, needsExponent(Math.abs(value)));
    }

    /** With as few digits as tell the values apart, and at least four. */
    static List<String> distinct(double[] values) {
        for (int digits = 4; ; digits++) {
            List<String> texts = new ArrayList<>();
            for (double value : values) {
                texts.add(rounded(value, digits));
            }
            if (digits == 10 || new HashSet<>(texts).size() == values.length) {
                return List.copyOf(texts);
            }
        }
    }

    static boolean needsExponent(double size) {
        return size >= 1e7 || size < 1e-4;
    }

    static String print(BigDecimal number, boolean withExponent) {
        if (number.signum() == 0) {
            return "0";
        }
        int exponent = number.precision() - number.scale() - 1;
        String text = withExponent
                ? number.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : number.toPlainString();
        return text.replace('-', '−');
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is at least {@code size}. */
    static BigDecimal roundStep(double size) {
        int exponent = (int) Math.floor(Math.log10(size));
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit, -exponent);
            if (step.doubleValue() >= size * (1 - 1e-9)) {
                return step;
            }
        }
        return BigDecimal.valueOf(1, -exponent - 1);
    }
}
