/** The one rule by which a colour becomes light or dark. */
@NullMarked
package org.lcdbus.frame.internal;

import org.jspecify.annotations.NullMarked;
