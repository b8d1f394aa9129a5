package org.tercet.synthesis.clifford;

/**
 * How a {@link MoveBeam} guesses what is left to do. No one setting suits every input, so a search
 * tries several.
 *
 * @param decay how much less a rotation counts for each one that it waits for
 * @param power the exponent of a rotation's cost: below 1, nearly finished rows count for more
 * @param typical the cost to expect of a row that is still far off, over the mean at the start
 * @param clifford the weight of the last Clifford's rows against the rotations
 * @param floor the share of that weight which holds even while many rotations are pending
 * @param offset is added to a Clifford row's cost under the logarithm: a small one favours light
 *     rows
 * @param urgency the further weight of the wire that is being finished
 * @param choices how many choices of a {@link Focus} are tried
 */
record Tuning(
    double decay,
    double power,
    double typical,
    double clifford,
    double floor,
    double offset,
    double urgency,
    int choices) {}
