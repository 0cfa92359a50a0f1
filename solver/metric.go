package solver

import (
	"context"
	"fmt"
	"math"

	"rounds/solver/internal/approx"
)

const (
	// maxQuickCheck is the most places whose survey takes so little time that it is waited for.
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

func (s *solveRun) startMetricCheck(ctx context.Context) *metricCheck {
	m := &metricCheck{done: make(chan struct{}), quick: s.in.N <= maxQuickCheck}
	if m.quick {
		ctx = context.WithoutCancel(ctx)
	}
	// The survey too may outlive Solve, so it takes copies.
	names, service := make([]string, s.in.N), make([]float64, s.in.N)
	for node := range names {
		if names[node] = s.name(node); node >= s.in.Depots {
			service[node] = s.Places[s.placeOf[node]].Service
		}
	}
	travel := func(u, m int) float64 { return s.in.Cost(u, m) - (service[u]+service[m])/2 }
	go func() {
		defer close(m.done)
		m.isMetric, m.finding = s.checkMetric(ctx, names, travel)
	}()
	return m
}

func (s *solveRun) checkMetric(ctx context.Context, names []string, travel func(u, v int) float64) (metric bool, finding string) {
	const verdict = " Every leg is costed as given, and the plan and its bound hold; only the worst-case factor is not assured in advance."
	if s.variant.Factor == 0 {
		return false, "" // no guarantee is at stake
	}
	if !s.in.Symmetric {
		u, v := s.mostAsymmetricLeg()
		return false, fmt.Sprintf("Costs depend on the direction: %s to %s %s, and the way back %s.",
			names[u], names[v], costPhrase(travel(u, v)), costPhrase(travel(v, u))) + verdict
	}
	search, which := approx.WorstTriangle, "The worst case"
	if s.in.N > maxFullCheck {
		search, which = approx.NearTriangle, "The worst case found"
	}
	t, found := search(ctx, s.in)
	switch {
	case found && t.From == t.To:
		return false, fmt.Sprintf("Some repeats cost more than a round trip. %s: a repeat at %s %s, but to %s and back only %s.",
			which, names[t.From], costPhrase(travel(t.From, t.To)), names[t.Via], amount(2*travel(t.From, t.Via))) + verdict
	case found:
		return false, fmt.Sprintf("Some detours cost less than the direct leg. %s: %s to %s %s, but by way of %s only %s.",
			which, names[t.From], names[t.To], costPhrase(travel(t.From, t.To)), names[t.Via], amount(travel(t.From, t.Via)+travel(t.Via, t.To))) + verdict
	case !s.in.Complete:
		return false, "Some pairs of places have no road." + verdict
	}
	return s.in.N <= maxFullCheck && ctx.Err() == nil, ""
}

func costPhrase(cost float64) string {
	if math.IsInf(cost, 1) {
		return "has no road"
	}
	return "costs " + amount(cost)
}

// mostAsymmetricLeg returns the leg that is dearest against its way back.
func (s *solveRun) mostAsymmetricLeg() (from, to int) {
	widest := 0.0
	for u := range s.in.N {
		for v, cost := range s.in.Row(u) {
			if cost > widest && cost-s.in.Cost(v, u) > widest {
				from, to, widest = u, v, cost-s.in.Cost(v, u)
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

// violation says why they are not, if that is known by now.
func (m *metricCheck) violation() string {
	if m.ready() {
		return m.finding
	}
	return ""
}
