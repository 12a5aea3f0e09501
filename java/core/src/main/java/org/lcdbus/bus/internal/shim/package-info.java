/** Not API. Loads and calls the C shim, and lets it call a simulator. */
@NullMarked
package org.lcdbus.bus.internal.shim;

import org.jspecify.annotations.NullMarked;
