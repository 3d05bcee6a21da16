/** Hand calculations from a scenario's data, apart from the integrator: the closed form and its estimates. */
@Internal
@NullMarked
package clutchsim.analysis.hand;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
