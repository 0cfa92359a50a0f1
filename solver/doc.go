// Package solver plans routes for the many-visits multiple travelling salesman problem.
//
// Describe the work in a [Problem] and call [Solve]. The [Result] holds a [Plan] that has passed
// [Check] and a proven lower bound on every possible plan. Time and memory do not grow with the
// visit counts, unless a rule places visits one by one: limits, hours, shifts, days, skills or locks.
//
// [Review] and [Move] serve plans that are changed by hand, and so may break rules. The package knows
// no files and no user interface.
package solver
