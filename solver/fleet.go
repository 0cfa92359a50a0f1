package solver

import (
	"slices"
	"strings"
)

// OtherLoads is how many kinds of load there can be besides the first.
const OtherLoads = 3

// An End says where a route ends.
type End int

// The values of End that are no place.
const (
	BackAtStart End = 0
	// Anywhere ends a route when its last visit does.
	Anywhere End = -1
)

// EndAt returns the End at an index into Problem.Places. That place takes no visits.
func EndAt(place int) End { return End(place + 1) }

// Place returns the place that was given to EndAt, or false for BackAtStart and Anywhere.
func (e End) Place() (int, bool) { return int(e) - 1, e > 0 }

// From returns the place at which a route from a start ends, or false if it ends Anywhere.
func (e End) From(start int) (int, bool) {
	if e == BackAtStart {
		return start, true
	}
	return e.Place()
}

// Skills are what a vehicle can do, or what a site needs. Letter case does not matter in a match.
type Skills struct{ joined string }

const skillSeparator = "\x00"

// NewSkills returns the skills with these names, less the empty ones.
func NewSkills(names ...string) Skills {
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
	return Skills{strings.Join(names, skillSeparator)}
}

// Names returns the names as they were given.
func (s Skills) Names() []string {
	if s.joined == "" {
		return nil
	}
	return strings.Split(s.joined, skillSeparator)
}

// Lacks returns those of a site's needs that are neither among the vehicle's skills nor its name.
func (v Vehicle) Lacks(needs Skills) []string {
	return slices.DeleteFunc(needs.Names(), func(need string) bool {
		for skill := range strings.SplitSeq(v.Skills.joined, skillSeparator) {
			if strings.EqualFold(skill, need) {
				return true
			}
		}
		return strings.EqualFold(v.Name, need)
	})
}

// otherLoadName returns what a message calls one of the other kinds of load.
func (p *Problem) otherLoadName(kind int) string {
	if p.LoadNames[kind] != "" {
		return p.LoadNames[kind]
	}
	return "load no. " + amount(kind+2)
}
