/** The command line: flags, exit codes and progress. It does its work through the public API. */
@Internal
@NullMarked
package clutchsim.cli;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
