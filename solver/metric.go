package solver

import (
	"context"
	"fmt"
	"math"

	"rounds/solver/internal/approx"
)

const (
	// maxQuickCheck is the most places whose check takes so little time that it is waited for.
	maxQuickCheck = 250
	// maxFullCheck is the most places for which every triple is tested.
	maxFullCheck = 700
)

// A metricCheck finds out, beside the search, whether the costs are metric.
type metricCheck struct {
	done  chan struct{}
	quick bool
	// These may be read once done is closed.
	isMetric bool
	finding  string
}

// startMetricCheck starts the check on a goroutine of its own. A quick one runs to its end even if the
// context does not.
func (s *solveRun) startMetricCheck(ctx context.Context) *metricCheck {
	m := &metricCheck{done: make(chan struct{}), quick: s.in.N <= maxQuickCheck}
	if m.quick {
		ctx = context.WithoutCancel(ctx)
	}

	// The check too may outlive Solve, so it takes copies.
	names := make([]string, s.in.N)
	service := make([]float64, s.in.N)
	for node := range names {
		names[node] = s.name(node)
		if node >= s.in.Depots {
			service[node] = s.Places[s.placeOf[node]].Service
		}
	}

	travel := func(u, m int) float64 { return s.in.Cost(u, m) - (service[u]+service[m])/2 }
	go func() {
		defer close(m.done)
		s.tracker.Guard(func() { m.isMetric, m.finding = s.checkMetric(ctx, names, travel) })
	}()
	return m
}

// checkMetric reports whether the costs are proven metric. If it finds that they are not, it says
// why. travel returns a leg's cost without service.
func (s *solveRun) checkMetric(ctx context.Context, names []string, travel func(u, v int) float64) (bool, string) {
	const consequence = " Every leg is costed as given, and the plan and its bound hold; " +
		"only the worst-case factor is not assured in advance."
	if s.variant.Factor == 0 {
		return false, "" // no guarantee is at stake
	}
	if !s.in.Symmetric {
		u, v := s.mostAsymmetricLeg()
		return false, fmt.Sprintf("Costs depend on the direction: %s to %s %s, and the way back %s.",
			names[u], names[v], costPhrase(travel(u, v)), costPhrase(travel(v, u))) + consequence
	}

	search := approx.WorstTriangle
	which := "The worst case"
	if s.in.N > maxFullCheck {
		search = approx.NearTriangle
		which = "The worst case found"
	}
	t, found := search(ctx, s.in)

	switch {
	case found && t.From == t.To:
		const format = "Some repeats cost more than a round trip. %s: a repeat at %s %s, but to %s and back only %s."
		return false, fmt.Sprintf(format, which, names[t.From], costPhrase(travel(t.From, t.To)),
			names[t.Via], amount(2*travel(t.From, t.Via))) + consequence
	case found:
		const format = "Some detours cost less than the direct leg. %s: %s to %s %s, but by way of %s only %s."
		return false, fmt.Sprintf(format, which, names[t.From], names[t.To], costPhrase(travel(t.From, t.To)),
			names[t.Via], amount(travel(t.From, t.Via)+travel(t.Via, t.To))) + consequence
	case !s.in.Complete:
		return false, "Some pairs of places have no road." + consequence
	}
	return s.in.N <= maxFullCheck && ctx.Err() == nil, ""
}

func costPhrase(cost float64) string {
	if math.IsInf(cost, 1) {
		return "has no road"
	}
	return "costs " + amount(cost)
}

// mostAsymmetricLeg returns the leg whose cost exceeds that of its way back by most.
func (s *solveRun) mostAsymmetricLeg() (from, to int) {
	widest := 0.0
	for u := range s.in.N {
		for v, cost := range s.in.Row(u) {
			if cost > widest && cost-s.in.Cost(v, u) > widest {
				from = u
				to = v
				widest = cost - s.in.Cost(v, u)
			}
		}
	}
	return from, to
}

func (m *metricCheck) ready() bool {
	select {
	case <-m.done:
		return true
	default:
		return false
	}
}

func (m *metricCheck) waitIfQuick() {
	if m.quick {
		<-m.done
	}
}

// holds reports whether the costs are known by now to be metric.
func (m *metricCheck) holds() bool { return m.ready() && m.isMetric }

// violation says why the costs are not metric, if that is known by now.
func (m *metricCheck) violation() string {
	if m.ready() {
		return m.finding
	}
	return ""
}
