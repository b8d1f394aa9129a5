/**
 * Trees, paths and parts of a device. Start at {@link org.tercet.routing.graph.SteinerTree}, along
 * which everything is gathered, and {@link org.tercet.routing.graph.Patch}, which confines a search
 * to the wires that it needs.
 */
package org.tercet.routing.graph;
