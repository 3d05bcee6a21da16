/** Result files: a folder written whole or not at all, safe names and CSV. */
@Internal
@NullMarked
package clutchsim.report.files;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
