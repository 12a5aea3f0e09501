/** A production line's run: several units side by side, and the records of their verdicts. */
@NullMarked
package org.lcdbus.production;

import org.jspecify.annotations.NullMarked;
