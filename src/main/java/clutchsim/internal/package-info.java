/** The mark that sets the internal packages apart from the public API. */
@Internal
@NullMarked
package clutchsim.internal;

import org.jspecify.annotations.NullMarked;
