/**
 * One small facade for each kind of synthesis: {@link org.tercet.synthesis.LinearMaps}, {@link
 * org.tercet.synthesis.Diagonals}, {@link org.tercet.synthesis.Gadgets}, {@link
 * org.tercet.synthesis.Cliffords} and {@link org.tercet.synthesis.Unitaries}. Each method returns
 * something equal to its input, global phase included, and knows nothing of pipelines. The searches
 * behind them are not exported.
 */
package org.tercet.synthesis;
