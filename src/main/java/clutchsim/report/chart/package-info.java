/** Charts for a design report, as PNG. They take plain numbers and labels, already in display units. */
@Internal
@NullMarked
package clutchsim.report.chart;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
