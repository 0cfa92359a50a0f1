package solver

import "time"

// Method selects how Solve finds its plan.
type Method int

// The values of Method.
const (
	// Best improves plan and bound until they meet or time is up.
	Best Method = iota
	// Paper is the approximation algorithm of Pillai and Singh for the variant, unimproved.
	Paper
	// MaxEntropy rounds by sampled spanning trees. It takes one vehicle.
	MaxEntropy
)

// DefaultTime is how long Best runs when Options sets neither Time nor Iterations.
const DefaultTime = 5 * time.Second

// Options steer Solve. The zero value runs Best for DefaultTime.
type Options struct {
	Method Method
	// Time limits the run. Paper and MaxEntropy run to their end when it is zero.
	Time time.Duration
	// Iterations, if positive, ends Best after that much work, whatever the machine's speed,
	// and so makes any run repeatable. One iteration takes a millisecond or two.
	Iterations int
	Seed       uint64

	// Previous is a result for an earlier form of the problem, with the same places in the same
	// order. Best starts from its plan and relaxation, and gives vehicles the routes most like
	// those they had. It is only read, and may come from Solve, Progress, Evaluate or Review.
	Previous *Result
	// KeepRoutes makes Best change Previous's plan only as far as the problem demands,
	// and return as soon as it has a bound. If that plan cannot be mended, Best plans afresh.
	KeepRoutes bool

	// Progress receives each better plan or bound, at most about 20 times a second, on the
	// goroutine that called Solve. It must not block.
	Progress func(*Result)
}
