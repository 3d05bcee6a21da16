/** The results of one run, and of a check by hand. */
@Internal
@NullMarked
package clutchsim.report.run;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
