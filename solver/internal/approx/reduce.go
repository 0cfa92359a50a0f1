package approx

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// A Residual is a small problem that, together with Bulk, makes all of an instance's visits.
// It keeps all the vehicles.
type Residual struct {
	// Visits is by node: at least 1 at every site, and enough for the vehicles that must go out.
	Visits []int64
	Bulk   []model.Circuit
	// Flows is what is left of the relaxation's solution.
	Flows []model.Flow

	spare int64 // the visits beyond one for each vehicle that must go out
}

// keptFlow is what stays on a leg when bulk is taken off it. One such leg satisfies any cut that it
// crosses, so what is left of a feasible solution is feasible for the residual problem.
const keptFlow = 2

// Reduce sets aside the bulk of a solution of the relaxation, at exactly the solution's cost for
// it. This is step 2 of Algorithms 1, 2 and 6. The residual has O(len(flows) + sites + vehicles)
// visits, however many the instance has.
//
// Flows that are missing or do not fit the visits still give a small residual, but a dearer bulk:
// +Inf if nothing but forbidden repeats can make the visits that they leave over.
func Reduce(in *model.Instance, flows []model.Flow) Residual {
	r := wholeProblem(in)
	r.Flows = slices.DeleteFunc(slices.Clone(flows), func(f model.Flow) bool {
		return min(f.From, f.To) < 0 || max(f.From, f.To) >= in.N || max(f.From, f.To) < in.Depots ||
			f.Whole < 0 || !(f.Fraction >= 0 && f.Fraction <= 1)
	})
	if in.Symmetric {
		r.peelPairs(in)
	} else {
		r.peelCircuits(in)
	}
	r.trimSurplus(in)
	return r
}

// wholeProblem returns the residual with nothing set aside yet.
func wholeProblem(in *model.Instance) Residual {
	r := Residual{Visits: slices.Clone(in.Visits), spare: in.TotalVisits}
	if in.UseAll {
		r.spare -= int64(len(in.Vehicles))
	}
	return r
}

// setAside moves up to times laps of a circuit to the bulk, and returns how many there were visits for.
func (r *Residual) setAside(sites []int, times int64) int64 {
	times = min(times, r.spare/int64(len(sites)))
	for _, v := range sites {
		times = min(times, r.Visits[v]-1)
	}
	if times <= 0 {
		return 0
	}
	for _, v := range sites {
		r.Visits[v] -= times
	}
	r.spare -= times * int64(len(sites))
	r.Bulk = append(r.Bulk, model.Circuit{Sites: sites, Times: times})
	return times
}

// bulkPairs returns the paper's k_e: how many pairs of trips come off a leg that has more than four.
func bulkPairs(f model.Flow) int64 {
	if f.Whole < 2*keptFlow || f.Whole == 2*keptFlow && f.Fraction == 0 {
		return 0
	}
	return (f.Whole - keptFlow) / 2
}

// peelPairs takes pairs of trips off the legs between sites. A pair is one shuttle, or two repeats.
func (r *Residual) peelPairs(in *model.Instance) {
	for i := range r.Flows {
		f := &r.Flows[i]
		switch {
		case min(f.From, f.To) < in.Depots:
		case f.From == f.To:
			f.Whole -= r.setAside([]int{f.From}, 2*bulkPairs(*f))
		default:
			f.Whole -= 2 * r.setAside([]int{f.From, f.To}, bulkPairs(*f))
		}
	}
}

// peelCircuits takes directed cycles of sites off one-way flows, until the arcs with more than
// keptFlow form none. It follows such arcs until the trail meets itself or a dead end.
func (r *Residual) peelCircuits(in *model.Instance) {
	excess := make([]int64, len(r.Flows))
	out := make([][]int, in.N)
	for i, f := range r.Flows {
		if min(f.From, f.To) >= in.Depots && f.Whole > keptFlow {
			excess[i] = f.Whole - keptFlow
			out[f.From] = append(out[f.From], i)
		}
	}

	// The trail leaves each site v by out[v][0].
	position := make([]int, in.N) // on the trail, from 1
	for start := range in.N {
		for trail := []int{start}; len(trail) > 0; {
			v := trail[len(trail)-1]
			position[v] = len(trail)
			if len(out[v]) == 0 {
				position[v] = 0
				trail = trail[:len(trail)-1]
				continue
			}

			switch next := r.Flows[out[v][0]].To; {
			case excess[out[v][0]] == 0 || len(out[next]) == 0:
				out[v] = out[v][1:]
			case position[next] == 0:
				trail = append(trail, next)
			default:
				circuit := slices.Clone(trail[position[next]-1:])
				trail = trail[:position[next]]
				r.peelCircuit(circuit, out, excess)
				for _, site := range circuit {
					position[site] = 0
				}
			}
		}
	}
}

// peelCircuit sets aside as many laps of one directed cycle as its arcs have in excess.
func (r *Residual) peelCircuit(sites []int, out [][]int, excess []int64) {
	laps := int64(math.MaxInt64)
	for _, v := range sites {
		laps = min(laps, excess[out[v][0]])
	}
	taken := r.setAside(sites, laps)
	for _, v := range sites {
		excess[out[v][0]] -= laps
		r.Flows[out[v][0]].Whole -= taken
	}
}

// trimSurplus keeps the residual small when the flows do not account for the visits. What a site
// has beyond its share becomes repeats or, where those are forbidden, shuttles to sites like it.
func (r *Residual) trimSurplus(in *model.Instance) {
	// A feasible symmetric solution leaves at most a quarter of this.
	if r.spare <= 8*keptFlow*int64(len(r.Flows)+in.Sites()+len(in.Vehicles)) {
		return
	}

	share := slices.Repeat([]int64{2 * keptFlow}, in.N)
	for _, f := range r.Flows {
		share[f.From] += keptFlow
		share[f.To] += keptFlow
	}

	surplus := func(v int) int64 { return r.Visits[v] - share[v] }
	for v := in.Depots; v < in.N; v++ {
		for surplus(v) > 0 && !in.MayRepeat(v) {
			w := shuttlePartner(in, v, surplus)
			if w == v || r.setAside([]int{v, w}, min(surplus(v), surplus(w))) == 0 {
				break
			}
		}
		r.setAside([]int{v}, surplus(v))
	}
}

// shuttlePartner returns the nearest later site with a surplus, or v if there is a road to none.
func shuttlePartner(in *model.Instance, v int, surplus func(int) int64) int {
	partner := v
	least := math.Inf(1)
	for w := v + 1; w < in.N; w++ {
		if surplus(w) <= 0 {
			continue
		}
		if cost := in.Cost(v, w) + in.Cost(w, v); cost < least {
			partner = w
			least = cost
		}
	}
	return partner
}

// repeatsOnly leaves one visit to each site, or as many more as the vehicles need,
// and makes the others as repeats. This is step 2 of Algorithm 7.
func repeatsOnly(in *model.Instance) Residual {
	r := wholeProblem(in)
	for v := in.Depots; v < in.N; v++ {
		r.setAside([]int{v}, r.Visits[v]-1)
	}
	return r
}
