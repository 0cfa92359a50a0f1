package solver

import (
	"errors"
	"fmt"
)

// A Breach is one rule that a plan breaks.
type Breach struct {
	// Route is an index into Plan.Routes, Visit counts that route's visits from 0, and Place is an index
	// into Problem.Places. Each is -1 where the breach is not about one.
	Route, Visit, Place int
	// Message says what is wrong, where and by how much. It has no full stop.
	Message string
	// Brief says it in a few words, to stand beside that route, visit or place: "55 min after closing".
	Brief string
}

// A spot is where a rule is broken, as in Breach.
type spot struct{ route, visit, place int }

var noSpot = spot{route: -1, visit: -1, place: -1}

func atSite(place int) spot { return spot{route: -1, visit: -1, place: place} }

func (s spot) atVisit(visit, place int) spot { return spot{route: s.route, visit: visit, place: place} }

func (c *checker) breach(at spot, brief, format string, args ...any) {
	c.breaches = append(c.breaches, Breach{
		Route: at.route, Visit: at.visit, Place: at.place, Message: fmt.Sprintf(format, args...), Brief: brief,
	})
}

// breachError lists breaches, one per line. It is nil if there are none.
func breachError(breaches []Breach) error {
	faults := make([]error, len(breaches))
	for i, breach := range breaches {
		faults[i] = errors.New(breach.Message)
	}
	return errors.Join(faults...)
}
