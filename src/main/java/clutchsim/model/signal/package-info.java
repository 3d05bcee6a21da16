/** Values that are known functions of time, and tables. */
@Internal
@NullMarked
package clutchsim.model.signal;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
