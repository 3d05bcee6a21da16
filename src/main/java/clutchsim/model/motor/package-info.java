/** The laws of motors and engines. */
@Internal
@NullMarked
package clutchsim.model.motor;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
