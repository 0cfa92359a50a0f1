package cli

import (
	"slices"

	"github.com/spf13/pflag"

	"rounds/app/internal/edit"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// overrides are the flags that take the place of what the workbook says.
type overrides struct {
	fleet        fleetFlags
	visits       []visitCount
	settings     []settingValue
	releaseLocks bool
}

type visitCount struct {
	site   string
	visits int64
}

// A settingValue is what a flag gave for a setting. A place still goes by its name.
type settingValue struct {
	setting *field.Setting
	value   any
}

func (o *overrides) defineProblem(f *flags, setUsage string) {
	group := f.group("Vehicles and visits")
	o.fleet.define(group)
	o.defineSettings(group, field.Settings.InGroup(field.FleetGroup).Except(field.VehicleCount))
	group.Func("set", setUsage, o.setVisits)
	group.BoolVar(&o.releaseLocks, "release-locks", false, "Plan without the workbook's locks")

	rules := field.Settings.InGroup(field.RuleGroup, field.LimitGroup)
	choices := rules.Where(func(s *field.Setting) bool { return s.Value.Kind == field.Choice })
	o.defineSettings(f.group("Rules (the first word is the default)"), rules.Leading(choices...))
	o.defineSettings(f.group("Time"), field.Settings.InGroup(field.TimeGroup))
	o.defineSettings(f.group("Days"), field.Settings.InGroup(field.DaysGroup))
}

func (o *overrides) defineSettings(group *pflag.FlagSet, settings field.List[job.Settings]) {
	for _, setting := range settings {
		handler := parsed(parserOf(setting.Value.Type), func(value any) {
			o.settings = append(o.settings, settingValue{setting: setting, value: value})
		})
		switch setting.Value.Kind {
		case field.YesNo:
			group.BoolFunc(setting.Flag, setting.FlagHelp, handler)
		case field.Choice:
			words := setting.Value.Words()
			group.Func(setting.Flag, "`WORD` "+setting.Question+" "+english.List(words, "or", len(words)), handler)
		default:
			group.Func(setting.Flag, setting.FlagHelp, handler)
		}
	}
}

func (o *overrides) setVisits(text string) error {
	a, err := assignmentLike(`"City Hospital=5"`)(text)
	if err != nil {
		return err
	}
	visits, err := countFrom(0, solver.MaxSiteVisits)(a.value)
	if err != nil {
		return err
	}
	o.visits = append(o.visits, visitCount{site: a.name, visits: visits})
	return nil
}

func (o *overrides) none() bool { return o.onlyRelabel() && len(o.settings) == 0 }

// onlyRelabel reports whether the flags at most change what things are called, so that a plan stands.
func (o *overrides) onlyRelabel() bool {
	changesMore := func(given settingValue) bool { return given.setting.Effect != field.OnLabels }
	return o.fleet.none() && len(o.visits) == 0 && !o.releaseLocks && !slices.ContainsFunc(o.settings, changesMore)
}

func (o *overrides) gives(setting *field.Setting) bool {
	return slices.ContainsFunc(o.settings, func(given settingValue) bool { return given.setting == setting })
}

// needingDepot lists the flags that gave the settings a rule which needs a depot.
func (o *overrides) needingDepot(settings job.Settings) []string {
	var flags []string
	for _, setting := range field.Settings {
		if setting.NeedsDepot && o.gives(setting) && !setting.Same(&settings, &job.Settings{}) {
			flags = append(flags, "--"+setting.Flag)
		}
	}
	return flags
}

// idleWarnings tell of the flags that change nothing in a setup, where job.Setup.Notes does not.
func (o *overrides) idleWarnings(network *job.Network, setup job.Setup) []warning {
	var warnings []warning
	if o.gives(field.Speed) && network.TimeSource() != job.DistancesAtSpeed {
		const message = "--speed is not used: it applies only to distances in a known unit, with no table of times."
		warnings = append(warnings, warning{message: message})
	}
	if o.gives(field.StartDate) && setup.Calendar().Period == 0 {
		const message = "--start-date is not used, because the plan has no days."
		warnings = append(warnings, warning{message: message, flags: setupNoteFlags[job.NeedsCalendar]})
	}
	return warnings
}

// apply returns a copy of the setup with the flags in force.
func (o *overrides) apply(network *job.Network, setup job.Setup) (job.Setup, error) {
	setup = setup.Clone()
	if o.releaseLocks {
		setup = setup.ReleaseAll()
	}
	places := placeNames(network)
	former := setup.Vehicles()
	if err := o.fleet.apply(places, &setup); err != nil {
		return setup, err
	}
	setup = setup.LocksFollowing(former)
	for _, given := range o.settings {
		if err := given.apply(places, &setup); err != nil {
			return setup, err
		}
	}
	depots := edit.Depots(setup)
	for _, count := range o.visits {
		if err := count.apply(places, depots, &setup); err != nil {
			return setup, err
		}
	}
	return setup, nil
}

// apply sets the setting for all, and so clears the vehicles' and the sites' own values of it.
func (s settingValue) apply(places []string, setup *job.Setup) error {
	findPlace := func(name string) (int, error) { return find("--"+s.setting.Flag, "place", name, places) }
	value := s.value
	var err error
	switch s.setting.Value.Kind {
	case field.Place:
		value, err = findPlace(value.(string))
	case field.End:
		value, err = field.ParseEnd(value.(string), findPlace)
	}
	if err != nil {
		return err
	}
	s.setting.Set(&setup.Settings, value)

	if own := field.PerVehicle(s.setting); own != nil {
		for i := range setup.Fleet {
			own.Set(&setup.Fleet[i], nil)
		}
	}
	if own := field.PerSite(s.setting); own != nil {
		for v := range setup.Sites {
			own.Set(&setup.Sites[v], nil)
		}
	}
	return nil
}

func (c visitCount) apply(places []string, depots []int, setup *job.Setup) error {
	v, err := find("--set", "site", c.site, places)
	if err != nil {
		return err
	}
	if slices.Contains(depots, v) && c.visits > 0 {
		return badUsage("--set: %s is a depot, and a depot takes no visits. "+
			"Choose another --depot, or --no-depot.", places[v])
	}

	endsHere := func(vehicle solver.Vehicle) bool { return vehicle.End == solver.EndAt(v) }
	if c.visits > 0 && setup.HasDepot() && slices.ContainsFunc(setup.Vehicles(), endsHere) {
		return badUsage("--set: routes end at %s, and such a place takes no visits. Choose another --end.", places[v])
	}

	site := &setup.Sites[v]
	site.Visits = c.visits
	if c.visits > 0 {
		site.Off = false
		site.Depot = false
	}
	return nil
}

func placeNames(network *job.Network) []string {
	all := make([]string, len(network.Places))
	for v, place := range network.Places {
		all[v] = place.Name
	}
	return all
}
