/**
 * The {@code tercet} command. Start at {@code Tercet}, which lists the commands. Each is a class
 * that mixes in the options which it shares with others, and touches the outside only through a
 * {@code Terminal}. Not exported.
 */
package org.tercet.cli;
