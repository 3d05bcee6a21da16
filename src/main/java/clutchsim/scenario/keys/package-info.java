/** How keys are declared, and how a declared key's value is read. */
@Internal
@NullMarked
package clutchsim.scenario.keys;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
