/** The reference for users and editors, made from the declarations that the reader itself goes by. */
@Internal
@NullMarked
package clutchsim.report.reference;

import clutchsim.internal.Internal;
import org.jspecify.annotations.NullMarked;
