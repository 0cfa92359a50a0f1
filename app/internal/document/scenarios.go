package document

import (
	"errors"
	"fmt"
	"slices"

	"rounds/internal/compare"
	"rounds/internal/job"
	"rounds/internal/names"
)

type scenario struct {
	name    string
	version *version
}

func (s *state) find(name string) int {
	return slices.IndexFunc(s.scenarios, func(other scenario) bool { return names.Key(other.name) == names.Key(name) })
}

// changeScenarios makes one undoable step on a copy of the list.
func (d *Document) changeScenarios(label string, change func(*state)) {
	next := *d.state()
	next.scenarios = slices.Clone(next.scenarios)
	change(&next)
	d.push(label, next)
}

// checkName returns why a new scenario cannot have this name, or nil.
func (d *Document) checkName(name string) error {
	name = names.Clean(name)
	switch {
	case name == "":
		return errors.New("Type a name.")
	case d.state().find(name) >= 0, names.Key(name) == names.Key(compare.Name(job.Scenario{})):
		return fmt.Errorf("The name “%s” is taken. Choose another.", name)
	}
	return nil
}

// FreeName returns the stem, with a number after it if a scenario has that name already.
func (d *Document) FreeName(stem string) string {
	name := stem
	for n := 2; d.state().find(name) >= 0; n++ {
		name = fmt.Sprintf("%s %d", stem, n)
	}
	return name
}

// SaveScenario keeps the current choices and their plan under a new name.
func (d *Document) SaveScenario(name string) error {
	if err := d.checkName(name); err != nil {
		return err
	}
	name = names.Clean(name)
	d.changeScenarios("Save scenario "+name, func(s *state) {
		s.scenarios = append(s.scenarios, scenario{name: name, version: s.current})
	})
	return nil
}

// UpdateScenario puts the current choices and their plan in place of a scenario's.
func (d *Document) UpdateScenario(name string) {
	if i := d.state().find(name); i >= 0 {
		d.changeScenarios("Update scenario "+name, func(s *state) { s.scenarios[i].version = s.current })
	}
}

// RenameScenario gives a scenario a name that no other has.
func (d *Document) RenameScenario(name, newName string) error {
	i := d.state().find(name)
	newName = names.Clean(newName)
	if i < 0 || name == newName {
		return nil
	}
	if err := d.checkName(newName); err != nil && d.state().find(newName) != i {
		return err
	}
	d.changeScenarios("Rename scenario "+name, func(s *state) {
		s.scenarios[i].name = newName
		if s.baseline == name {
			s.baseline = newName
		}
	})
	return nil
}

// DeleteScenario removes a scenario, and unpins it if it is the baseline.
func (d *Document) DeleteScenario(name string) {
	if i := d.state().find(name); i >= 0 {
		d.changeScenarios("Delete scenario "+name, func(s *state) {
			s.scenarios = slices.Delete(s.scenarios, i, i+1)
			if s.baseline == name {
				s.baseline = ""
			}
		})
	}
}

// OpenScenario makes a scenario's choices and plan the current ones.
func (d *Document) OpenScenario(name string) {
	i := d.state().find(name)
	if i < 0 || d.state().scenarios[i].version == d.current() {
		return
	}
	kept := d.state().scenarios[i].version
	next := d.derive(kept.setup)
	next.result = kept.result
	next.fitAsReference = kept.fitAsReference
	next.fromFile = kept.fromFile
	next.byHand = kept.byHand
	if kept.previous != nil && !kept.finished {
		next.previous = kept.previous
		next.keepRoutes = kept.keepRoutes
		next.keepBreaches = kept.keepBreaches
	}
	next.finished = kept.result != nil && !kept.needsPlanning()
	d.pushVersion("Open scenario "+name, next)
}

// SetBaseline pins the scenario that all others are compared with. An empty name unpins it.
func (d *Document) SetBaseline(name string) {
	switch {
	case name == d.state().baseline:
	case name == "":
		d.changeScenarios("Unpin the baseline", func(s *state) { s.baseline = "" })
	case d.state().find(name) >= 0:
		d.changeScenarios("Pin "+name, func(s *state) { s.baseline = name })
	}
}

// PinCurrent makes the current plan the baseline, and saves it as a scenario if it is none yet.
func (d *Document) PinCurrent() {
	for _, s := range d.state().scenarios {
		if s.version == d.current() || Same(s.version.named(s.name), d.current().named("")) {
			d.SetBaseline(s.name)
			return
		}
	}
	name := d.FreeName("Baseline")
	d.changeScenarios("Pin "+name, func(s *state) {
		s.scenarios = append(s.scenarios, scenario{name: name, version: s.current})
		s.baseline = name
	})
}

// Baseline returns the pinned scenario. Its Result is nil while it has no plan.
func (d *Document) Baseline() (job.Scenario, bool) {
	if i := d.state().find(d.state().baseline); i >= 0 {
		s := d.state().scenarios[i]
		return s.version.named(s.name), true
	}
	return job.Scenario{}, false
}

// Comparable reports whether the current choices and every scenario have been planned, be it
// without success. Until then a comparison has gaps that say nothing about the scenarios.
func (d *Document) Comparable() bool {
	unplanned := func(v *version) bool { return v.result == nil && v.err == nil }
	return !unplanned(d.current()) &&
		!slices.ContainsFunc(d.state().scenarios, func(s scenario) bool { return unplanned(s.version) })
}
