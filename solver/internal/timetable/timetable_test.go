package timetable

import (
	"math"
	"reflect"
	"testing"

	"rounds/solver/internal/model"
)

// The sites of the tests: two whose visits must be 30 apart, and one that is open from 100 to 110.
const (
	left = iota
	right
	late
)

func sites() []model.SiteRules {
	all := []model.SiteRules{model.FreeSite(), model.FreeSite(), model.FreeSite()}
	all[left].Apart = 30
	all[right].Apart = 30
	all[late].Windows = []model.Window{{Opens: 100, Closes: 110}}
	return all
}

// through returns a route without limits, on which every step takes 10.
func through(sites ...int) Route {
	route := Route{Closes: math.Inf(1), MaxDuration: math.Inf(1), Sites: sites}
	for range len(sites) + 1 {
		route.Gaps = append(route.Gaps, 10)
	}
	return route
}

func find(t *testing.T, rules []model.SiteRules, routes ...Route) [][]float64 {
	t.Helper()
	budget := 100_000
	times := Find(rules, routes, &budget)
	if budget < 0 {
		t.Fatal("the budget ran out")
	}
	return times
}

func expect(t *testing.T, got [][]float64, want ...[]float64) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheRouteInAHurryGoesFirst(t *testing.T) {
	hurried := through(left)
	hurried.Opens = 5
	hurried.Closes = 25
	expect(t, find(t, sites(), through(left), hurried), []float64{0, 45, 55}, []float64{5, 15, 25})
}

func TestVisitsOnOtherDaysAreNotInTheWay(t *testing.T) {
	tomorrow := through(left)
	tomorrow.Day = 1
	expect(t, find(t, sites(), through(left), tomorrow), []float64{0, 10, 20}, []float64{0, 10, 20})
}

func TestALongestDurationDelaysLeaving(t *testing.T) {
	route := through(left, late)
	route.MaxDuration = 40
	expect(t, find(t, sites(), route), []float64{70, 80, 100, 110})
}

// With no shift to end it, only the length of the chain shows that the times would grow for ever.
func TestADurationThatCannotBeMetIsFoundOut(t *testing.T) {
	route := through(left, left)
	route.MaxDuration = 49.999
	if times := find(t, sites(), route); times != nil {
		t.Errorf("got %v, want none", times)
	}
}

func TestOverlappingWindowsAreSharedOut(t *testing.T) {
	rules := sites()
	rules[late].EachWindow = true
	rules[late].Windows = []model.Window{{Opens: 0, Closes: 200}, {Opens: 50, Closes: 60, Range: 1}}
	expect(t, find(t, rules, through(late, late)), []float64{0, 10, 50, 60})
}

func TestTidyMovesAnotherRouteToSaveWaiting(t *testing.T) {
	// The first route waits for its window. It can leave later only if the second does so too.
	routes := []Route{through(left, late), through(left)}
	valid := [][]float64{{0, 10, 100, 110}, {0, 40, 50}}
	expect(t, Tidy(sites(), routes, valid), []float64{80, 90, 100, 110}, []float64{110, 120, 130})
}

func TestMendMovesOtherRoutesOnlyIfThatGivesATimetable(t *testing.T) {
	unknown := math.NaN()
	hurried := through(left)
	hurried.Closes = 20
	known := [][]float64{{0, 10, 20}, {unknown, unknown, unknown}}
	expect(t, Mend(sites(), []Route{through(left), hurried}, known, 1000), []float64{30, 40, 50}, []float64{0, 10, 20})

	// The second visit to the late site cannot be in time, which must not disturb the first route.
	hopeless := through(late, right, right, late)
	known = [][]float64{{5, 15, 25}, {unknown, unknown, unknown, unknown, unknown, unknown}}
	expect(t, Mend(sites(), []Route{through(left), hopeless}, known, 1000),
		[]float64{5, 15, 25}, []float64{90, 100, 110, 120, 130, 140})
}

func TestMendFitsARouteAroundOneThatBreaksARule(t *testing.T) {
	unknown := math.NaN()
	overdue := through(left)
	overdue.Closes = 15
	known := [][]float64{{0, 10, 20}, {unknown, unknown, unknown}}
	expect(t, Mend(sites(), []Route{overdue, through(left)}, known, 1000), []float64{0, 10, 20}, []float64{30, 40, 50})
}
