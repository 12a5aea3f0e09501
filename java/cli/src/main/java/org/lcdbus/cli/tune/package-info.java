/** The command that calibrates a link and sweeps the scan settings. */
@NullMarked
package org.lcdbus.cli.tune;

import org.jspecify.annotations.NullMarked;
