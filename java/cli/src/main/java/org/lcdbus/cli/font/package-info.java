/** The font commands, and the options that read a font. */
@NullMarked
package org.lcdbus.cli.font;

import org.jspecify.annotations.NullMarked;
