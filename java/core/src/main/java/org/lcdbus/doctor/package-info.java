/** Says how to wire a module, and what keeps a device from opening. Nothing here moves a pin. */
@NullMarked
package org.lcdbus.doctor;

import org.jspecify.annotations.NullMarked;
