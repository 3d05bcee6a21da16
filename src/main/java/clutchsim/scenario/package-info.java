/** From a scenario file to a driveline, with the file and line in every error. */
@Internal
@NullMarked
package clutchsim.scenario;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
