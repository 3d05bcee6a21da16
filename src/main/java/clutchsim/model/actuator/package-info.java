/** The laws of what presses a clutch or a brake. */
@Internal
@NullMarked
package clutchsim.model.actuator;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
