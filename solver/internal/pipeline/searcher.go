package pipeline

import (
	"context"

	"rounds/solver/internal/model"
	"rounds/solver/internal/search"
)

// The searcher searches for plans. It hears nothing from the leader but where to start.
type searcher struct {
	*shared
	clock *model.Clock
	queue *planQueue
}

func (c *coordinator) newSearcher() *searcher {
	s := &searcher{shared: c.shared, clock: &model.Clock{Context: c.clock.Context, Limit: c.Work}, queue: newPlanQueue()}
	s.clock.OnTick = func() { s.queue.advance(s.clock.Work()) }
	return s
}

// start runs a search on a goroutine of its own.
func (s *searcher) start(search func()) {
	go func() {
		defer s.queue.close()
		defer s.tracker.recoverFault()
		search()
	}()
}

func (s *searcher) report(scored scoredPlan) {
	if s.tracker.publish(scored); scored.valid() {
		s.queue.send(scored, s.clock.Work())
	}
}

// evolveInTwoPhases searches by the nearest legs while it is waiting, and then by the guide. How far the first
// search gets depends on timing, so its plans go to the board and not to the leader.
func (s *searcher) evolveInTwoPhases(waiting context.Context, guides <-chan search.Guide) {
	if guide, ok := s.nearestGuide(); ok && s.Work == 0 {
		s.evolve(&model.Clock{Context: waiting}, guide, s.Seed, s.tracker.publish)
	}
	if guide := <-guides; guide.Visits != nil {
		s.evolve(s.clock, guide, s.Seed, s.report)
	}
}
