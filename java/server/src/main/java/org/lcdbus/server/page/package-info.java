/** The page from which an operator watches and steps the panel. */
@NullMarked
package org.lcdbus.server.page;

import org.jspecify.annotations.NullMarked;
