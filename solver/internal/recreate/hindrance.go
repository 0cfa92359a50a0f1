package recreate

import (
	"context"

	"rounds/solver/internal/model"
)

// maxHindranceWork caps the positions that Hindrances looks at.
const maxHindranceWork = 5e6

// A Hindrance says what keeps one more visit to a site out of a plan, by its best position.
type Hindrance struct {
	Kind HindranceKind
	// Shift is that of the position. Minutes is by how much it would be late or too long.
	Shift   int
	Minutes float64
}

// HindranceKind is the rule in the way.
type HindranceKind int

// The values of HindranceKind.
const (
	// NoPosition: its other visits leave no day, time or vehicle for it.
	NoPosition HindranceKind = iota
	NoRoad
	OverCargo
	OverCost
	Late
)

// Hindrances explains, by site, the visits that a valid plan misses. A site is left out if its visit
// would fit, or if the plan is too large to look at every site.
func Hindrances(in *model.Instance, plan model.Plan) map[int]Hindrance {
	clock := &model.Clock{Context: context.Background()}
	s := newRepairState(in, clock, in.Nearest(4), in.Visits, plan)
	hindrances := map[int]Hindrance{}
	work := 0
	for site := int32(in.Depots); int(site) < in.N && work < maxHindranceWork; site++ {
		if pooled := s.appendPooled(nil, site, site); len(pooled) > 0 {
			work += len(s.nodes.at)
			if hindrance, found := s.hindrance(pooled[0]); found {
				hindrances[int(site)] = hindrance
			}
		}
	}
	return hindrances
}

func (s *state) hindrance(node int32) (Hindrance, bool) {
	s.ask(node)
	bestDay := none
	for day := range s.query.days.All() {
		s.considerDay(day)
		best := s.query.best[day]
		if best.route != none && (bestDay == none || best.rise < s.query.best[bestDay].rise) {
			bestDay = day
		}
	}
	if bestDay == none {
		return Hindrance{Kind: NoPosition}, true
	}

	s.take(node, bestDay)
	defer s.rollBack()
	route := s.nodes.at[node].route
	h := Hindrance{Shift: int(route)}
	switch r := s.settled(route); {
	case r.walls > 0:
		h.Kind = NoRoad
	case r.cargoExcess > 0:
		h.Kind = OverCargo
	case r.costExcess > 0:
		h.Kind = OverCost
	case r.timeExcess > 0:
		h.Kind = Late
		h.Minutes = s.wholeRoute(route).lateness(s.in.Shifts[route].MaxDuration)
	default:
		return Hindrance{}, false
	}
	return h, true
}
