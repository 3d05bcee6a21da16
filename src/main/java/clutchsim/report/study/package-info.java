/** The results of sweeps, comparisons, sizing and tolerance studies. */
@Internal
@NullMarked
package clutchsim.report.study;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
