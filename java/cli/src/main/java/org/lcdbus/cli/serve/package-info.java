/** The command that serves a panel. */
@NullMarked
package org.lcdbus.cli.serve;

import org.jspecify.annotations.NullMarked;
