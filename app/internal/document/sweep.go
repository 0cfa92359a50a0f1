package document

import (
	"time"

	"rounds/app/internal/edit"
	"rounds/solver"
)

const (
	// sweepReach is how many fleet sizes are tried on either side of the current one.
	sweepReach = 4
	// sweepTime is the search time for each, short because only the trend is asked for.
	sweepTime = 2 * time.Second
)

// A sweep plans the current choices with other numbers of vehicles.
type sweep struct {
	wanted bool
	// around is the version that points was made for.
	around *version
	points []*version
}

// A SweepPoint is the outcome with one number of vehicles.
type SweepPoint struct {
	// Vehicles counts the whole fleet.
	Vehicles int
	// Result is nil if there is no plan.
	Result *solver.Result
}

// centre makes the points for a new current version. Plans for the very same choices are kept,
// so that picking another number of vehicles does not start the sweep afresh.
func (s *sweep) centre(current *version) {
	if s.around == current {
		return
	}
	known := s.points
	s.around = current
	s.points = nil

	count := edit.Vehicles(current.setup)
	first := max(1, count-sweepReach)
	for n := first; n <= first+2*sweepReach; n++ {
		setup := current.setup.Clone()
		if edit.SetVehicles(&setup, n) != nil {
			break
		}
		point := &version{network: current.network, setup: setup}
		for _, old := range known {
			if old.network == current.network && !old.keepRoutes && edit.Equal(old.setup, setup) {
				point = old
			}
		}
		if n == count {
			point = current
		}
		s.points = append(s.points, point)
	}
}

func (s *sweep) next(current *version) *version {
	if !s.wanted {
		return nil
	}
	s.centre(current)
	for _, point := range s.points {
		if !point.finished {
			return point
		}
	}
	return nil
}

// SetSweeping starts or ends planning for other numbers of vehicles. It follows each edit, once
// all else is planned.
func (d *Document) SetSweeping(wanted bool) {
	if d.sweep.wanted != wanted {
		d.sweep.wanted = wanted
		d.paused = d.paused && !wanted
		d.changed()
	}
}

// Sweep returns the outcomes so far for the current choices, and how many there will be.
func (d *Document) Sweep() (points []SweepPoint, of int) {
	d.sweep.centre(d.current())
	for _, v := range d.sweep.points {
		if v.result != nil || v.err != nil {
			points = append(points, SweepPoint{Vehicles: len(v.problem().Vehicles), Result: v.result})
		}
	}
	return points, len(d.sweep.points)
}

// UseSweepPoint changes to the given number of vehicles in all, and searches on from its plan.
func (d *Document) UseSweepPoint(vehicles int) {
	d.sweep.centre(d.current())
	for _, point := range d.sweep.points {
		if point != d.current() && len(point.problem().Vehicles) == vehicles {
			next := d.derive(point.setup)
			next.result = point.result
			d.pushVersion(edit.Describe(d.Network(), d.Setup(), point.setup), next)
			return
		}
	}
}
