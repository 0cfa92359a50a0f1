package document

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// relabelled returns a version with v's plan for other choices, or false if these ask anything new of
// the solver.
func (v *version) relabelled(network *job.Network, setup job.Setup) (*version, bool) {
	problem := setup.Problem(network)
	sameSearch := reflect.DeepEqual(setup.Settings.Options(), v.setup.Settings.Options())
	if !sameSearch || !edit.SameProblem(v.problem(), problem) {
		return nil, false
	}

	same := *v
	same.network = network
	same.setup = setup
	same.cachedProblem = problem
	same.assessment = nil
	if v.fresh != nil {
		same.fresh, _ = v.fresh.relabelled(network, setup)
	}
	if renamed := formerNames(v.problem(), problem); len(renamed) > 0 {
		same.takeNewNames(renamed)
	}
	return &same, true
}

// formerNames returns the names of places and vehicles that have others now.
func formerNames(was, is *solver.Problem) (former []string) {
	for v, place := range was.Places {
		if place.Name != is.Places[v].Name {
			former = append(former, place.Name)
		}
	}
	for i, vehicle := range was.Vehicles {
		if vehicle.Name != is.Vehicles[i].Name {
			former = append(former, vehicle.Name)
		}
	}
	return former
}

// takeNewNames rids a copy of a version of all that goes by former names.
func (v *version) takeNewNames(former []string) {
	v.before = nil // plans are compared by their vehicles' names
	v.action = ""
	v.remark = ""
	if v.err != nil {
		v.err = nil
		v.finished = false
	}
	if v.result == nil {
		return
	}

	// A result remembers its vehicles by name, and its breaches speak of them.
	renamed, err := solver.Review(v.problem(), v.result.Plan)
	if err != nil {
		return
	}
	isOutdated := func(text string) bool {
		return slices.ContainsFunc(former, func(name string) bool { return strings.Contains(text, name) })
	}
	for i, missed := range v.result.Missed {
		if !isOutdated(missed.Reason) {
			renamed.Missed[i].Reason = missed.Reason
		}
	}
	renamed.Advice = slices.DeleteFunc(slices.Clone(v.result.Advice), func(advice solver.Advice) bool {
		return isOutdated(advice.Message)
	})
	renamed.LowerBound = v.result.LowerBound
	renamed.UnderLocks = v.result.UnderLocks
	renamed.Optimal = v.result.Optimal
	renamed.WeakBound = v.result.WeakBound
	renamed.Variant = v.result.Variant
	renamed.Guarantee = v.result.Guarantee
	renamed.ExtraVisit = v.result.ExtraVisit
	renamed.Stop = v.result.Stop
	v.result = renamed
}

// AddLoad names a further kind of load, as one undoable step. It returns an index into
// job.Network.LoadNames.
func (d *Document) AddLoad(name string) (kind int, err error) {
	name = names.Clean(name)
	network := *d.Network()
	kind = slices.Index(network.LoadNames[:], "")
	taken := func(other string) bool { return names.Key(other) == names.Key(name) }
	switch {
	case name == "":
		return 0, errors.New("Type a name.")
	case slices.ContainsFunc(network.LoadNames[:], taken):
		return 0, fmt.Errorf("There is a load called “%s” already.", name)
	case kind < 0:
		return 0, fmt.Errorf("There can be %d kinds of load at most.", solver.OtherLoads+1)
	}

	network.LoadNames[kind] = name
	d.changeScenarios("Add the load "+name, func(s *state) {
		s.current, _ = s.current.relabelled(&network, s.current.setup)
		for i, kept := range s.scenarios {
			s.scenarios[i].version, _ = kept.version.relabelled(&network, kept.version.setup)
		}
	})
	return kind, nil
}
