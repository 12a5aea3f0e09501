/** The tables of TrueType and OpenType fonts, and the drawing of their outlines. */
@NullMarked
package org.lcdbus.font.internal.sfnt;

import org.jspecify.annotations.NullMarked;
