/** Not API. Finds what to send to get from one picture to the next. It knows no chip. */
@NullMarked
package org.lcdbus.display.internal.plan;

import org.jspecify.annotations.NullMarked;
