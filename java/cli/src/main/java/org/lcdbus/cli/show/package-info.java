/** The commands that put pictures and text on the glass. */
@NullMarked
package org.lcdbus.cli.show;

import org.jspecify.annotations.NullMarked;
