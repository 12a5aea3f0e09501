/** The self-test, and the run over several units that it shares with a flash. */
@NullMarked
package org.lcdbus.cli.production;

import org.jspecify.annotations.NullMarked;
