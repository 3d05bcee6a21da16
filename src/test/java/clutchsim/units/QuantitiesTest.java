package clutchsim.units;

import static clutchsim.testing.Runs.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {

    /** The factors are the exact definitions: 1 lb = 0.45359237 kg, 1 in = 25.4 mm, g = 9.80665 m/s². */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TORQUE      | 2                 | 2 N.m; 2Nm; 2 N·m; 2 N m; 2 nm; 0,2 daN.m; 2000 mN.m; 0.000002 MN.m; 2 000 N.mm; “2 N.m”
            TORQUE      | 1.3558179483314   | 1 lbf.ft; 12 lb-in; 1 ft-lb
            INERTIA     | 0.5               | 0.5 kg.m2; 0,5 kg·m²; 5000 kgcm2; .5 KG.M2; 5e-1 kg m^2
            INERTIA     | 0.0421401100938   | 1 lb.ft2; 144 lb.in2
            SPEED       | 157.07963267949   | 1500 rpm; 1 500 tr/min; 1500 1/min; 1500 min-1; 1500 min⁻¹; 1500RPM; 25 rev/s
            SPEED       | -5                | -5 rad/s; −5 rad/s; –5 rd/s
            POWER       | 745.699871582     | 1 hp; 1 HP
            POWER       | 735.49875         | 1 ch; 1 CV
            PRESSURE    | 200000            | 2 bar; 0.2 N/mm2; 0,2 MPa; 200 kpa
            PRESSURE    | 6894.757293168    | 1 psi
            LENGTH      | 0.0254            | 1 in; 25,4 mm; 2.54cm
            ANGLE       | 3.14159265358979  | 180°; 180 deg; 0.5 rev
            TEMPERATURE | 100               | 100 °C; 212 °F; 373.15 K
            NUMBER      | 0.6               | 0.6; 0,6; 60 %; 60%
            TIME        | 90                | 90 s; 1.5 min; 90000 ms
            """)
    void everySpellingGivesTheSameValue(Dimension dimension, double si, String spellings) throws QuantityException {
        for (String spelling : spellings.split("; ", -1)) {
            assertThat(Quantities.parse(spelling, dimension)).as(spelling).isCloseTo(si, withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00a0", "\u202f", "\u2009"})
    void typographicSpacesAreSpaces(String space) throws QuantityException {
        assertClose(Quantities.parse("1" + space + "500" + space + "N", Dimension.FORCE), 1500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPEED  | 1500       | rad/s
            SPEED  | 1,500 rpm  | 1500
            TORQUE | 50 N       | force
            TORQUE | fifty      | number
            TORQUE | NaN N.m    | number
            TORQUE | 1e999 N.m  | 1e999
            LENGTH | 12 Mm      | Mm
            LENGTH | 1 1/2 in   | fraction
            TORQUE | 50 lb/ft   | lbf.ft
            INERTIA | 9 lbf.ft2 | WR²
            """)
    void whatIsWrongOrReadsTwoWaysIsRefused(Dimension dimension, String text, String cause) {
        assertThatThrownBy(() -> Quantities.parse(text, dimension))
                .isInstanceOf(QuantityException.class)
                .hasMessageContaining(cause);
    }
}
