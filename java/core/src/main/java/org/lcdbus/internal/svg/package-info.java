/** Not API. Writes the SVG of charts and diagrams. */
@NullMarked
package org.lcdbus.internal.svg;

import org.jspecify.annotations.NullMarked;
