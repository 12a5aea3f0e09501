/** Fits memory accesses into the pauses of a controller's scan. It knows no controller. */
@NullMarked
package org.lcdbus.display.internal.gate;

import org.jspecify.annotations.NullMarked;
