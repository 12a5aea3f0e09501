/** Clients of {@code lcdbus serve}, and a long run of them against a faulty simulator. */
@NullMarked
package org.lcdbus.bench.serve;

import org.jspecify.annotations.NullMarked;
