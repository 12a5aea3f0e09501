/** What laying out a font asks of a controller's family. */
@NullMarked
package org.lcdbus.cgram.internal;

import org.jspecify.annotations.NullMarked;
