package org.rangeflow.internal.messages;

/**
 * What a method has planned for the next iteration.
 *
 * @param generate whether it begins with a round of path generation
 * @param closed whether the path sets were closed at the present flows
 * @param sharp whether the penalty has its full slope
 * @param rounds the rounds of path generation so far
 * @param passes since the problem last changed by new paths or a new slope
 * @param climb the factor by which the slope rises
 */
public record Schedule(boolean generate, boolean closed, boolean sharp, int rounds, int passes, double climb) {}
