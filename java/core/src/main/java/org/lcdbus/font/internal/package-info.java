/** Drawing that needs no font from outside. */
@NullMarked
package org.lcdbus.font.internal;

import org.jspecify.annotations.NullMarked;
