package document

import (
	"errors"
	"fmt"
	"slices"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// relabelled returns a version that differs from v only in what things are called, and so keeps its plan.
func (v *version) relabelled(network *job.Network, setup job.Setup) *version {
	same := *v
	same.network = network
	same.setup = setup
	same.cachedProblem = nil
	same.fresh = nil
	same.assessment = nil
	return &same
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
		s.current = s.current.relabelled(&network, s.current.setup)
		for i, kept := range s.scenarios {
			s.scenarios[i].version = kept.version.relabelled(&network, kept.version.setup)
		}
	})
	return kind, nil
}
