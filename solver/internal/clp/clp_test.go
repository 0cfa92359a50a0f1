package clp

import (
	"context"
	"math"
	"slices"
	"testing"
)

// diet is min 2x + 3y with x + y ≥ 4 and 0 ≤ x ≤ 3, y ≥ 0: x = 3, y = 1, and the row's dual is 3.
func diet(t *testing.T) *Model {
	t.Helper()
	m := New()
	t.Cleanup(m.Close)
	m.AddRows([]Vector{{Lower: 4, Upper: math.Inf(1)}})
	m.AddColumns([]Vector{
		{Upper: 3, Cost: 2, Index: []int32{0}, Values: []float64{1}},
		{Upper: math.Inf(1), Cost: 3, Index: []int32{0}, Values: []float64{1}},
	})
	return m
}

func expect(t *testing.T, m *Model, algorithm Algorithm, objective float64, values ...float64) {
	t.Helper()
	status, err := m.Solve(t.Context(), algorithm, 100)
	got := m.Values(nil)
	if err != nil || status != Optimal || m.Objective() != objective || !slices.Equal(got, values) {
		t.Errorf("got %v at %v (status %v, error %v), want %v at %v",
			m.Objective(), got, status, err, objective, values)
	}
}

func TestSolvesAgainAfterEveryKindOfChange(t *testing.T) {
	m := diet(t)
	expect(t, m, Dual, 9, 3, 1)
	if got := m.Duals(nil); !slices.Equal(got, []float64{3}) {
		t.Errorf("got the duals %v, want [3]", got)
	}

	m.AddRows([]Vector{{Lower: 2, Upper: 9, Index: []int32{1}, Values: []float64{1}}})
	expect(t, m, Dual, 10, 2, 2)
	m.AddColumns([]Vector{{Upper: 1, Cost: 1, Index: []int32{0}, Values: []float64{1}}})
	expect(t, m, Primal, 9, 1, 2, 1)
	m.DeleteRows([]int32{1})
	m.DeleteColumns([]int32{2})
	m.SetRowBounds(0, 5, 5)
	m.SetColumnBounds(0, 0, 1)
	expect(t, m, Dual, 14, 1, 4)
	m.SetCost(1, 1)
	expect(t, m, Primal, 5, 0, 5)
	m.SetColumnBounds(1, 0, 1)
	if status, err := m.Solve(t.Context(), Dual, 100); status != Infeasible || err != nil {
		t.Errorf("got status %v and error %v, want Infeasible", status, err)
	}
}

func TestAnOptimalBasisNeedsNoPivots(t *testing.T) {
	first, second := diet(t), diet(t)
	expect(t, first, Dual, 9, 3, 1)
	second.SetBasis(first.Basis())
	expect(t, second, Dual, 9, 3, 1)
	if second.Iterations() != 0 || !second.Basis().Basic(1) {
		t.Errorf("took %d pivots to the basis %v", second.Iterations(), second.Basis())
	}
}

func TestStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if status, err := diet(t).Solve(ctx, Dual, 100); status != Stopped || err != nil {
		t.Errorf("got status %v and error %v, want Stopped", status, err)
	}
}

func TestRefusesWhatWouldCrashClp(t *testing.T) {
	for name, change := range map[string]func(*Model){
		"NaN cost":         func(m *Model) { m.AddColumns([]Vector{{Cost: math.NaN()}}) },
		"huge cost":        func(m *Model) { m.AddColumns([]Vector{{Cost: 1e26}}) },
		"NaN bound":        func(m *Model) { m.SetColumnBounds(0, math.NaN(), 1) },
		"crossed bounds":   func(m *Model) { m.SetRowBounds(0, 2, 1) },
		"unknown row":      func(m *Model) { m.SetRowBounds(1, 0, 1) },
		"unknown index":    func(m *Model) { m.AddRows([]Vector{{Index: []int32{2}, Values: []float64{1}}}) },
		"repeated index":   func(m *Model) { m.AddRows([]Vector{{Index: []int32{1, 1}, Values: []float64{1, 1}}}) },
		"ragged vector":    func(m *Model) { m.AddRows([]Vector{{Index: []int32{1}}}) },
		"infinite entry":   func(m *Model) { m.AddRows([]Vector{{Index: []int32{1}, Values: []float64{math.Inf(1)}}}) },
		"unknown deletion": func(m *Model) { m.DeleteColumns([]int32{-1}) },
		"misfit basis":     func(m *Model) { m.SetBasis(Basis{1}) },
	} {
		m := diet(t)
		change(m)
		if _, err := m.Solve(t.Context(), Dual, 100); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
