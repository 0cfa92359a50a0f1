package field_test

import (
	"slices"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

func twoDepots() (*job.Network, job.Setup) {
	network := &job.Network{Places: []job.Place{{Name: "North"}, {Name: "South"}}, Unit: "min"}
	return network, job.Setup{Sites: []job.Site{{Depot: true}, {Depot: true}}}
}

func TestFactsDescribeTheWholeFleet(t *testing.T) {
	network, setup := twoDepots()
	setup.Settings = job.Settings{Vehicles: 3, Limits: solver.Limits{Visits: 9, Cost: 480}}
	want := []field.Fact{
		{Label: "Where do vehicles start?", Text: "North and South"},
		{Label: "How many vehicles?", Text: "6"},
		{Label: "Limits per route", Text: "9 visits and a cost of 480 min"},
		{Label: "What does a repeat cost?", Text: ""},
		{Label: "How is the plan found?", Text: "Best"},
	}
	facts := field.Facts(network, setup)
	for _, fact := range want {
		if !slices.Contains(facts, fact) {
			t.Errorf("%q is not among %q", fact, facts)
		}
	}
}

func TestFactsGiveTheLimitsInForce(t *testing.T) {
	network, setup := twoDepots()
	for want, loads := range map[string][2]float64{"a load of 5": {5, 5}, "Set for each vehicle": {5, 0}} {
		setup.Fleet = []solver.Vehicle{{Limits: solver.Limits{Load: loads[0]}}, {Limits: solver.Limits{Load: loads[1]}}}
		facts := field.Facts(network, setup)
		if !slices.Contains(facts, field.Fact{Label: "Limits per route", Text: want}) {
			t.Errorf("%q is not among %q", want, facts)
		}
	}
}

func TestEverySettingShowsInTheFactsAndInItsStatement(t *testing.T) {
	network, before := twoDepots()
	for _, setting := range field.Settings.Except(field.SearchTime, field.Seed) {
		after := before.Clone()
		setting.Set(&after.Settings, fieldtest.Example(setting.Value.Type))
		if slices.Equal(field.Facts(network, before), field.Facts(network, after)) {
			t.Errorf("%s changes no fact", setting.Header)
		}
		if got := setting.Statement(network, &after.Settings); got == setting.Statement(network, &before.Settings) {
			t.Errorf("%s is stated as %q whatever it holds", setting.Header, got)
		}
	}
}
