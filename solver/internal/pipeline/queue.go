package pipeline

import (
	"math"
	"sync"
	"time"
)

// A planQueue carries the searcher's plans to the coordinator in a way that does not depend on
// timing. Each plan is stamped with the searcher's work, and the coordinator asks for those up to
// some amount of work, waiting if the searcher has not got that far.
type planQueue struct {
	mutex    sync.Mutex
	advanced sync.Cond
	work     time.Duration
	pending  []stampedPlan
}

type stampedPlan struct {
	scoredPlan
	work time.Duration
}

func newPlanQueue() *planQueue {
	q := &planQueue{}
	q.advanced.L = &q.mutex
	return q
}

func (q *planQueue) send(scored scoredPlan, work time.Duration) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.pending = append(q.pending, stampedPlan{scoredPlan: scored, work: work})
}

// advance promises that every plan stamped below work has been sent.
func (q *planQueue) advance(work time.Duration) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.work = max(q.work, work)
	q.advanced.Broadcast()
}

// close promises that no more plans follow.
func (q *planQueue) close() { q.advance(math.MaxInt64) }

// receive returns the plans stamped below work that it has not returned before.
func (q *planQueue) receive(work time.Duration) []stampedPlan {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for q.work < work {
		q.advanced.Wait()
	}
	due := 0
	for due < len(q.pending) && q.pending[due].work < work {
		due++
	}
	plans := q.pending[:due:due]
	q.pending = q.pending[due:]
	return plans
}
