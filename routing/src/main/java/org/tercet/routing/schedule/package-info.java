/** Orders commuting gates for depth. Start at {@link org.tercet.routing.schedule.Scheduler}. */
package org.tercet.routing.schedule;
