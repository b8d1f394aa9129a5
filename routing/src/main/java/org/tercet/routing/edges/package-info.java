/**
 * Reads the files that hold a graph or a device. {@link org.tercet.routing.edges.EdgeList#read}
 * splits the text into rows, and hands them to the first form that knows them: DIMACS, an adjacency
 * list, an adjacency matrix, or a table with an edge in each row.
 */
package org.tercet.routing.edges;
