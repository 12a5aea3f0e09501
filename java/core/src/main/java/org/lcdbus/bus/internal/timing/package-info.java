/** The speed of an open device: what its steps take, and what a calibration and a margin do. */
@NullMarked
package org.lcdbus.bus.internal.timing;

import org.jspecify.annotations.NullMarked;
