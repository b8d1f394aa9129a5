/**
 * Circuits of CX for invertible maps over Z3. Start at {@link
 * org.tercet.routing.linear.LinearSearch}, which chooses between a table, beams over single gates
 * and elimination. {@link org.tercet.routing.linear.SteinerGauss} is the published baseline.
 */
package org.tercet.routing.linear;
