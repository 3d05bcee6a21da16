/** Many runs of one scenario: sweeps, comparisons, sizing and tolerances. Results do not depend on the number of threads. */
@Internal
@NullMarked
package clutchsim.study;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
