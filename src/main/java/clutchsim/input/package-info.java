/** Files as people write them: text, YAML and CSV, with a file and a line for each error. */
@Internal
@NullMarked
package clutchsim.input;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
