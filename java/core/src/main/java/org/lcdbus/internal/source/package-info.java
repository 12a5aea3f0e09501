/** Finds the arrays in C source, for the readers of fonts and of pictures. */
@NullMarked
package org.lcdbus.internal.source;

import org.jspecify.annotations.NullMarked;
