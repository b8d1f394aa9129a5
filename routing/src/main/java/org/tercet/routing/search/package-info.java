/**
 * What all searches share: an {@link org.tercet.routing.search.Effort} bounds their work and seeds
 * their choices.
 */
package org.tercet.routing.search;
