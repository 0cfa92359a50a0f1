package pipeline

import (
	"context"

	"rounds/solver/internal/model"
	"rounds/solver/internal/search"
)

// The searcher runs the primal heuristics on a second goroutine. The coordinator tells it where to
// start and nothing else, so its results do not depend on timing.
type searcher struct {
	*shared
	clock *model.Clock
	queue *planQueue
}

func (c *coordinator) newSearcher() *searcher {
	s := &searcher{
		shared: c.shared,
		clock:  &model.Clock{Context: c.clock.Context, Limit: c.Work},
		queue:  newPlanQueue(),
	}
	s.clock.OnTick = func() { s.queue.advance(s.clock.Work()) }
	return s
}

// start runs a search on a goroutine of its own.
func (s *searcher) start(search func()) {
	go func() {
		defer s.queue.close()
		s.tracker.Guard(search)
	}()
}

// report publishes a plan, and queues it for the coordinator if it is valid.
func (s *searcher) report(scored scoredPlan) {
	s.tracker.publish(scored)
	if scored.valid() {
		s.queue.send(scored, s.clock.Work())
	}
}

// evolveInTwoPhases searches by the nearest legs until the context ends, and then by the relaxation's
// guide. How far the first phase gets depends on timing, so its plans are published but never reach
// the coordinator, and a run with a work limit skips it.
func (s *searcher) evolveInTwoPhases(unguided context.Context, guides <-chan search.Guide) {
	if guide, ok := s.nearestGuide(); ok && s.Work == 0 {
		s.evolve(&model.Clock{Context: unguided}, guide, s.Seed, s.tracker.publish)
	}
	if guide := <-guides; guide.Visits != nil {
		s.evolve(s.clock, guide, s.Seed, s.report)
	}
}
