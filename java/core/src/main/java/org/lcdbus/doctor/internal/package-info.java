/** Finds the devices, and what keeps each from opening, without moving a pin or claiming one. */
@NullMarked
package org.lcdbus.doctor.internal;

import org.jspecify.annotations.NullMarked;
