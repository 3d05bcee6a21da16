/** The laws of clutches and brakes, and their linings. */
@Internal
@NullMarked
package clutchsim.model.friction;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
