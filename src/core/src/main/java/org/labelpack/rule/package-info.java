/** Parses the values of rules and settings, and says what form each takes. */
@NullMarked
package org.labelpack.rule;

import org.jspecify.annotations.NullMarked;
