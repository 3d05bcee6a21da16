/** Stick and slip over Hipparchus ODE. It knows links, variables and switches, and no concrete part. */
@Internal
@NullMarked
package clutchsim.solver;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
