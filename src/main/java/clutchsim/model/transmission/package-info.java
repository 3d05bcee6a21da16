/** The laws of gears, belts and couplings. */
@Internal
@NullMarked
package clutchsim.model.transmission;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
