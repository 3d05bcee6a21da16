/**
 * The public API of clutchsim. Start from {@link clutchsim.Scenario}.
 *
 * <p>A program written against this package keeps working in later releases. Every package below it is internal, and
 * may change in any.
 */
@NullMarked
package clutchsim;

import org.jspecify.annotations.NullMarked;
