/** The laws of loads. */
@Internal
@NullMarked
package clutchsim.model.load;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
