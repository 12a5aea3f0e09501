/** Not API. What the controller engines have in common. */
@NullMarked
package org.lcdbus.display.internal.engine;

import org.jspecify.annotations.NullMarked;
