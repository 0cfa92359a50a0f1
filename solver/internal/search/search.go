package search

import (
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

// Supports is the rules that this package's plans keep: none beyond counts, depots and costs.
const Supports model.Rules = 0

// A Guide says what to search over and where to look.
type Guide struct {
	// Visits and Bulk are the residual problem and what was set aside.
	Visits []int64
	Bulk   []model.Circuit
	// Flows is a solution of the residual problem's relaxation, or nil.
	Flows      []model.Flow
	Neighbours model.Neighbours
}

func (g Guide) space(in *model.Instance, clock *model.Clock) *space {
	return newSpace(in, clock, g.Visits, g.Bulk, g.Neighbours)
}

// Construct returns a rough plan at once. Like every plan of this package, it may drive a leg with
// no road or leave a vehicle idle if nothing better was found.
func Construct(in *model.Instance, clock *model.Clock, guide Guide) model.Plan {
	s := guide.space(in, clock)
	t := s.newTour()
	s.newBuilder(rand.New(rand.NewPCG(0, 0))).build(t, guide.Flows, 0)
	return t.plan()
}

// LocalSearch returns a plan that is no dearer and that no short chain improves.
func LocalSearch(in *model.Instance, clock *model.Clock, neighbours model.Neighbours, plan model.Plan) model.Plan {
	s := newSpace(in, clock, plan.RoutedVisits(in.N), plan.Bulk, neighbours)
	t := s.tourOf(plan)
	s.newDescent().run(t, shortChains)
	return t.plan()
}

// Reorder is LocalSearch with every visit kept on its route. The plan must make every visit.
func Reorder(in *model.Instance, clock *model.Clock, neighbours model.Neighbours, plan model.Plan) model.Plan {
	s := newSpace(in, clock, plan.RoutedVisits(in.N), plan.Bulk, neighbours)
	t := s.tourOf(plan)
	d := s.newDescent()

	// Without depots, a cycle's vehicle is known only from its nodes. tourOf numbers them in this order.
	owners := make([]int, s.nodes())
	next := slices.Clone(s.first)
	for vehicle, route := range plan.Routes {
		for _, place := range route {
			owners[next[place]] = vehicle
			next[place]++
		}
	}
	d.withinRoutes = true
	d.run(t, shortChains)
	if in.Depots > 0 {
		return t.plan()
	}
	routes := make([][]int, len(plan.Routes))
	for c, route := range t.plan().Routes[:t.cycles()] {
		routes[owners[t.order[t.starts[c]]]] = route
	}
	return model.Plan{Routes: routes, Bulk: plan.Bulk}
}
