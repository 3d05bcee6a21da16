package clutchsim.units;

/**
 * A multiple of a product of base units. The angle counts as a base, which keeps a stiffness apart from a torque and
 * a speed apart from a frequency. The size is a fraction so that 140 mm is 140 / 1000, the double nearest to 0.14.
 *
 * @param traits what the spelling shows and the exponents do not, as a set of this class's flags
 */
record Measure(
        double numerator, double denominator, int mass, int length, int time, int temperature, int angle, int traits) {

    /** Spelt with a unit of energy or power. */
    static final int ENERGETIC = 1;
    /** Spelt with kg or g standing for their weight. */
    static final int WEIGHT = 2;
    /** Spelt with t standing for a turn. */
    static final int TURN_AS_T = 4;
    /** Spelt with minutes, hours or hertz, which suggest turns rather than radians. */
    static final int COUNTS_TURNS = 8;

    static final Measure ONE = base(0, 0, 0, 0, 0);
    static final Measure KILOGRAM = base(1, 0, 0, 0, 0);
    static final Measure METRE = base(0, 1, 0, 0, 0);
    static final Measure SECOND = base(0, 0, 1, 0, 0);
    static final Measure KELVIN = base(0, 0, 0, 1, 0);
    static final Measure RADIAN = base(0, 0, 0, 0, 1);
    static final Measure TURN = RADIAN.times(2 * Math.PI);
    static final Measure NEWTON = base(1, 1, -2, 0, 0);
    static final Measure PASCAL = base(1, -1, -2, 0, 0);
    static final Measure JOULE = base(1, 2, -2, 0, 0).with(ENERGETIC);
    static final Measure WATT = JOULE.per(SECOND);

    private static Measure base(int mass, int length, int time, int temperature, int angle) {
        return new Measure(1, 1, mass, length, time, temperature, angle, 0);
    }

    Measure times(double factor) {
        return new Measure(numerator * factor, denominator, mass, length, time, temperature, angle, traits);
    }

    Measure per(double divisor) {
        return new Measure(numerator, denominator * divisor, mass, length, time, temperature, angle, traits);
    }

    Measure with(int trait) {
        return new Measure(numerator, denominator, mass, length, time, temperature, angle, traits | trait);
    }

    Measure times(Measure other) {
        return new Measure(
                numerator * other.numerator,
                denominator * other.denominator,
                mass + other.mass,
                length + other.length,
                time + other.time,
                temperature + other.temperature,
                angle + other.angle,
                traits | other.traits);
    }

    Measure per(Measure other) {
        return times(other.inverse());
    }

    Measure power(int exponent) {
        Measure product = ONE;
        for (int i = 0; i < Math.abs(exponent); i++) {
            product = product.times(this);
        }
        return exponent < 0 ? product.inverse() : product;
    }

    boolean has(int trait) {
        return (traits & trait) != 0;
    }

    boolean isSameKindAs(Measure other) {
        return mass == other.mass
                && length == other.length
                && time == other.time
                && temperature == other.temperature
                && angle == other.angle;
    }

    /** Equal but for rounding. */
    boolean isSameSizeAs(Measure other) {
        return Math.abs(numerator * other.denominator / (denominator * other.numerator) - 1) < 1e-12;
    }

    private Measure inverse() {
        return new Measure(denominator, numerator, -mass, -length, -time, -temperature, -angle, traits);
    }
}
