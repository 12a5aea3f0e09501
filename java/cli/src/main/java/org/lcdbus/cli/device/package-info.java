/** The options that name a display, and the display once it is open. */
@NullMarked
package org.lcdbus.cli.device;

import org.jspecify.annotations.NullMarked;
