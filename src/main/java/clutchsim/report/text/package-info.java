/** Plain text for the terminal: tables, wrapping and names made safe to print. */
@Internal
@NullMarked
package clutchsim.report.text;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
