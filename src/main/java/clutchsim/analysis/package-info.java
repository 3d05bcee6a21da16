/** What a run comes to: metrics, the two self-checks, requirements and warnings. It knows nothing of files. */
@Internal
@NullMarked
package clutchsim.analysis;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
