/** What a calibration and a margin do to a data sheet's times. */
@NullMarked
package org.lcdbus.bus.internal.timing;

import org.jspecify.annotations.NullMarked;
