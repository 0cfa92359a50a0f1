package approx

import (
	"context"
	"math"

	"rounds/solver/internal/model"
)

// A Triangle breaks the triangle inequality: the leg between From and To costs Direct, and the way
// through Via only Detour. From equals To if a repeat costs more than a trip there and back.
type Triangle struct {
	From, Via, To  int
	Direct, Detour float64
}

const (
	// triangleTolerance is the share of a leg's cost that a detour may save through rounding alone.
	triangleTolerance = 1e-10
	// nearDetours is how many neighbours of each place NearTriangle tries.
	nearDetours = 6
)

// WorstTriangle returns the triangle in which the detour saves most, if there is any. The instance
// must be symmetric. It takes cubic time; if the context ends first, it returns the worst so far,
// and having found none proves nothing.
//
// Legs with no road take no part, and so neither do those between depots. The guarantees do not
// need them: every shortcut that an algorithm takes passes at most one depot.
func WorstTriangle(ctx context.Context, in *model.Instance) (Triangle, bool) {
	const tile = 16 // rows that stay in the cache while the others pass
	var worst Triangle
	for top := 0; top < in.N; top += tile {
		for to := top; to < in.N && ctx.Err() == nil; to++ {
			for from := top; from < min(top+tile, to+1); from++ {
				worst.tryAllDetours(in, from, to)
			}
		}
	}
	return worst, worst.saving() > 0
}

// NearTriangle is WorstTriangle in quadratic time, for only those detours that pass a place close
// to one end. What it finds is real, but having found none proves nothing.
func NearTriangle(ctx context.Context, in *model.Instance) (Triangle, bool) {
	var worst Triangle
	nearest := in.Nearest(nearDetours).Out
	for from := 0; from < in.N && ctx.Err() == nil; from++ {
		row := in.Row(from)
		for _, near := range nearest[from] {
			via := int(near.Node)
			first := row[via]
			onward := in.Row(via)[:len(row)]
			saving := worst.saving()
			for to, direct := range row {
				if detour := first + onward[to]; direct-detour > saving {
					worst.consider(Triangle{From: from, Via: via, To: to, Direct: direct, Detour: detour})
					saving = worst.saving()
				}
			}
		}
	}
	return worst, worst.saving() > 0
}

func (t *Triangle) saving() float64 { return t.Direct - t.Detour }

func (t *Triangle) consider(other Triangle) {
	// A direct leg with no road fails the second test.
	if other.saving() > t.saving() && other.saving() > triangleTolerance*other.Direct {
		*t = other
	}
}

func (t *Triangle) tryAllDetours(in *model.Instance, from, to int) {
	direct := in.Cost(from, to)
	if math.IsInf(direct, 1) {
		return
	}
	limit := direct - max(t.saving(), triangleTolerance*direct)
	if via := cheapestDetour(in.Row(from), in.Row(to), limit); via >= 0 {
		t.consider(Triangle{
			From:   from,
			Via:    via,
			To:     to,
			Direct: direct,
			Detour: in.Cost(from, via) + in.Cost(to, via),
		})
	}
}

// cheapestDetour returns the index at which the rows have their least sum, or -1 if none is below limit.
func cheapestDetour(first, second []float64, limit float64) int {
	best := -1
	second = second[:len(first)]
	for via, cost := range first {
		if cost+second[via] < limit {
			best = via
			limit = cost + second[via]
		}
	}
	return best
}
