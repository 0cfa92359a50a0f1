package pipeline

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"rounds/solver/internal/approx"
	"rounds/solver/internal/model"
	"rounds/solver/internal/relax"
)

// searcherPace is how much of its own work the leader expects the scout to have done. It is below 1
// so that the leader seldom waits, although neither clock is exact.
const searcherPace = 0.6

// nearestLegs is how many neighbours of each node are kept.
const nearestLegs = 40

// A shared is what both cores share. Only the board changes.
type shared struct {
	Task
	in      *model.Instance
	tracker *Tracker
	nearest model.Neighbours
	// farthestTrip is a bound on the dearest round trip, or 0 where none was needed.
	farthestTrip float64
}

func (s *shared) evaluate(plan model.Plan) scoredPlan {
	if score, ok := s.Evaluate(plan); ok {
		return scoredPlan{plan, score}
	}
	return scoredPlan{plan, model.NoScore()}
}

// The coordinator proves bounds and alone decides that a run is over. All that it knows comes to it at
// fixed points of its own work, so a run that ends by proof ends with the same plan every time.
type coordinator struct {
	*shared
	clock     *model.Clock
	stop      context.CancelFunc
	incumbent scoredPlan
	bound     float64
	finished  bool
	// deferFinish holds off the end by proof: under Longest while the total may still fall, and for
	// the paper's methods until they have their own plan.
	deferFinish bool

	queue         *planQueue
	searcherStart time.Duration
}

func newCoordinator(ctx context.Context, task Task, tracker *Tracker) *coordinator {
	ctx, stop := context.WithCancel(ctx)
	c := &coordinator{
		shared: &shared{Task: task, in: task.Instance, tracker: tracker, nearest: task.Instance.Nearest(nearestLegs)},
		clock:  &model.Clock{Context: ctx}, stop: stop, incumbent: scoredPlan{score: model.NoScore()}, deferFinish: task.Instance.Longest,
	}
	c.raiseTotalBound(relax.DegreeBound(c.in, c.nearest))
	if c.in.PerVisitRules() && c.in.Depots > 0 {
		// No route, and so neither objective, costs less than the farthest round trip.
		trips := relax.RoundTrips(c.in)
		c.farthestTrip = slices.Max(trips)
		c.raiseBound(c.farthestTrip)
		c.raiseTotalBound(relax.RadialBound(c.in, trips))
	}
	return c
}

// submit judges and posts a plan, and reports whether it is valid.
func (c *coordinator) submit(plan model.Plan) bool {
	scored := c.evaluate(plan)
	c.updateIncumbent(scored)
	return scored.valid()
}

func (c *coordinator) updateIncumbent(scored scoredPlan) {
	if c.tracker.publish(scored); scored.score.Beats(c.incumbent.score) {
		c.incumbent = scored
		c.finishIfOptimal()
	}
}

// raiseTotalBound takes in a proven bound on the total cost.
func (c *coordinator) raiseTotalBound(total float64) {
	c.tracker.update(func(s *Status) { s.TotalBound = max(s.TotalBound, total) })
	if math.IsInf(total, 1) || c.in.RoutesNeeded(0, total, 0) > len(c.in.Vehicles) {
		c.finishInfeasible()
	} else if c.in.Longest {
		c.raiseBound(c.in.RoundUp(total) / float64(len(c.in.Vehicles)))
	} else {
		c.raiseBound(total)
	}
}

func (c *coordinator) raiseBound(bound float64) {
	if bound = c.in.RoundUp(bound); bound > c.bound {
		c.bound = bound
		c.tracker.update(func(s *Status) { s.Bound = bound })
		c.finishIfOptimal()
	}
}

func (c *coordinator) gapClosed() bool {
	return c.incumbent.valid() && c.in.ClosesGap(c.bound, c.incumbent.score.Objective)
}

func (c *coordinator) finishIfOptimal() {
	if c.gapClosed() && !c.deferFinish {
		c.finish(c.incumbent)
	}
}

func (c *coordinator) finish(answer scoredPlan) {
	if !c.finished {
		c.finished = true
		c.tracker.finish(answer)
		c.stop()
	}
}

func (c *coordinator) finishInfeasible() {
	c.finished = true
	c.tracker.update(func(s *Status) { s.Infeasible, s.Finished = true, true })
	c.stop()
}

// syncWithSearcher adopts the scout's plans that are due.
func (c *coordinator) syncWithSearcher() {
	c.receive(time.Duration(searcherPace * float64(c.clock.Work()-c.searcherStart)))
}

func (c *coordinator) receive(work time.Duration) {
	for _, sent := range c.queue.receive(work) {
		c.updateIncumbent(sent.scoredPlan)
	}
}

// Cost is part of relax.Incumbent.
func (c *coordinator) Cost() float64 { return c.incumbent.score.Total }

// Offer is part of relax.Incumbent.
func (c *coordinator) Offer(flows []model.Flow) bool {
	plan, ok := decompose(c.in, flows)
	return ok && c.submit(plan)
}

// solveRelaxation solves the relaxation, and returns it with its solution. That is nil if it was stopped or
// failed; the bounds proven on the way hold all the same. The caller closes the LP.
func (c *coordinator) solveRelaxation(start model.Plan) (*relax.LP, []model.Flow) {
	lp := relax.New(c.in, c.clock, c.nearest, start, c.WarmStart)
	lp.OnBound = c.raiseTotalBound
	if c.in.DepotlessFleet() {
		c.raiseTotalBound(approx.ForestBound(c.clock.Context, c.in))
	}
	if !c.noteInfeasibility(lp.Solve()) {
		return lp, nil
	}
	warmStart, extra := lp.WarmStart(), lp.ExtraVisit()
	c.tracker.update(func(s *Status) { s.WarmStart, s.ExtraVisit = warmStart, extra })
	return lp, lp.Flows()
}

// noteInfeasibility reports whether a stage of the LP succeeded, and ends the run if it proved that no plan exists.
func (c *coordinator) noteInfeasibility(err error) bool {
	if errors.Is(err, relax.ErrInfeasible) && !c.incumbent.valid() {
		c.finishInfeasible()
	}
	return err == nil
}

// A rounding is one of the paper's ways from the relaxation's solution to a plan.
type rounding func(context.Context, *model.Instance, []model.Flow) (model.Plan, error)

// round posts and returns the paper's plan, repaired if it breaks a rule that the paper lacks.
func (c *coordinator) round(algorithm rounding, flows []model.Flow) scoredPlan {
	plan, err := algorithm(c.clock.Context, c.in, flows)
	if err != nil {
		return scoredPlan{score: model.NoScore()}
	}
	scored := c.evaluate(plan)
	if c.tracker.publish(scored); scored.valid() {
		c.tracker.update(func(s *Status) { s.Rounded = flows != nil || !approx.Classify(c.in).NeedsFlows })
	} else if repaired, ok := c.repair(c.clock, plan); ok {
		scored = c.evaluate(repaired)
	}
	return scored
}
