package recreate

import (
	"slices"

	"rounds/solver/internal/model"
)

// Shed returns a plan without the visits that keep it from being valid, and with those that fit into
// the room which that leaves. The instance must let visits be missed.
func Shed(in *model.Instance, clock *model.Clock, near model.Neighbours, plan model.Plan) model.Plan {
	s := newRepairState(in, clock, near, in.Visits, plan)
	s.shed()
	return s.plan()
}

// shed moves visits to the pool until no route breaks a rule, except by staying at home. It then puts
// back those that fit elsewhere, and commits. The state is strict from then on.
func (s *state) shed() {
	s.strict = true
	s.dropBreaches()
	s.insertPool()
	s.dropBreaches() // a new visit's slot can, rarely, leave another route too little time
}

// dropBreaches rebuilds each broken route from those of its visits that still fit, in their order.
func (s *state) dropBreaches() {
	for route := range int32(len(s.routes.at)) {
		if !s.settled(route).broken() {
			continue
		}
		visits := s.visitsOf(route)
		for _, node := range slices.Backward(visits) {
			s.unlink(node)
		}
		for _, node := range visits {
			s.link(node, s.nodes.at[route].prev, route)
			if s.settled(route).broken() {
				s.unlink(node)
			}
		}
	}
	s.commit()
}
