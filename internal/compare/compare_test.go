package compare

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

const yard, mill, dock, farm = 0, 1, 2, 3

// street has its places 1 km apart along one road.
func street() *job.Network {
	network := &job.Network{Unit: "km"}
	for u, name := range []string{"Yard", "Mill", "Dock", "Farm"} {
		network.Places = append(network.Places, job.Place{Name: name})
		network.Costs = append(network.Costs, make([]float64, 4))
		for v := range network.Costs[u] {
			network.Costs[u][v] = math.Abs(float64(u - v))
		}
	}
	return network
}

type round struct {
	vehicle string
	sites   []int
}

// scenario asks for exactly the visits that the rounds make.
func scenario(t *testing.T, network *job.Network, name string, rounds ...round) job.Scenario {
	t.Helper()
	setup := job.Setup{Sites: make([]job.Site, len(network.Places))}
	var plan solver.Plan
	for i, r := range rounds {
		setup.Fleet = append(setup.Fleet, solver.Vehicle{Name: r.vehicle, Depot: yard})
		for _, v := range r.sites {
			setup.Sites[v].Visits++
		}
		step := solver.Step{Stops: append([]int{yard}, r.sites...), Times: 1}
		plan.Routes = append(plan.Routes, solver.Route{Vehicle: i, Steps: []solver.Step{step}})
	}
	result, err := solver.Evaluate(setup.Problem(network), plan)
	if err != nil {
		t.Fatal(err)
	}
	return job.Scenario{Name: name, Setup: setup, Result: result}
}

func TestBetween(t *testing.T) {
	network := street()
	before := scenario(t, network, "", round{"Red", []int{mill, dock}}, round{"Blue", []int{farm}})
	after := scenario(t, network, "", round{"Blue", []int{farm, dock, farm}}, round{"Red", []int{mill}})
	d := Between(network, before, after)
	red, blue := d.Vehicles[0], d.Vehicles[1]
	if d.Total != 0 || d.Longest != 2 || red.Name != "Red" || red.Cost() != -2 || blue.Cost() != 2 {
		t.Errorf("the changes in cost are wrong: %+v", d)
	}
	if want := []Move{{dock, "Red", "Blue", 1}, {farm, "", "Blue", 1}}; !slices.Equal(d.Moves, want) {
		t.Errorf("moves %+v, want %+v", d.Moves, want)
	}
	added := map[solver.Leg]int64{{From: yard, To: mill}: 1, {From: dock, To: farm}: 2}
	dropped := map[solver.Leg]int64{{From: mill, To: dock}: 1, {From: yard, To: dock}: 1}
	if !maps.Equal(d.Added, added) || !maps.Equal(d.Dropped, dropped) {
		t.Errorf("added %v and dropped %v", d.Added, d.Dropped)
	}
	if got := d.Summary("km"); got != "Same total · the routes of Red and Blue change" {
		t.Errorf("the summary is %q", got)
	}
}

func TestDirectionCountsOnlyWhereItCosts(t *testing.T) {
	network := street()
	reversed := func() Difference {
		return Between(network,
			scenario(t, network, "", round{"Red", []int{mill, dock, farm}}),
			scenario(t, network, "", round{"Red", []int{farm, dock, mill}}))
	}
	if d := reversed(); len(d.Added)+len(d.Dropped) > 0 || d.Vehicles[0].Rerouted {
		t.Errorf("on two-way roads: %+v", d)
	}
	network.Costs[farm][dock] = 5
	added := map[solver.Leg]int64{{From: farm, To: dock}: 1}
	if d := reversed(); !maps.Equal(d.Added, added) || !d.Vehicles[0].Rerouted || d.Total != 4 {
		t.Errorf("with one dearer direction: %+v", d)
	}
}

func TestMovesAndLegsAccountForTheWholeChange(t *testing.T) {
	type call struct {
		vehicle string
		site    int
	}
	random, network := rand.New(rand.NewPCG(3, 4)), street()
	network.Costs[mill][farm] = 7
	for range 300 {
		unexplained := map[call]int64{}
		draw := func(sign int64) job.Scenario {
			var rounds []round
			for _, i := range random.Perm(4)[:1+random.IntN(4)] {
				r := round{vehicle: string(rune('A' + i))}
				for range 1 + random.IntN(6) {
					site := 1 + random.IntN(3)
					r.sites = append(r.sites, site)
					unexplained[call{r.vehicle, site}] += sign
				}
				rounds = append(rounds, r)
			}
			return scenario(t, network, "", rounds...)
		}
		d := Between(network, draw(-1), draw(+1))
		for _, move := range d.Moves {
			unexplained[call{move.From, move.Place}] += move.Visits
			unexplained[call{move.To, move.Place}] -= move.Visits
		}
		for c, visits := range unexplained {
			if c.vehicle != "" && visits != 0 {
				t.Fatalf("%d visits of %+v are not in %+v", visits, c, d.Moves)
			}
		}
		cost := 0.0
		for leg, times := range d.Added {
			cost += network.Costs[leg.From][leg.To] * float64(times)
		}
		for leg, times := range d.Dropped {
			cost -= network.Costs[leg.From][leg.To] * float64(times)
		}
		if cost != d.Total {
			t.Fatalf("the legs change the cost by %v, the total by %v", cost, d.Total)
		}
	}
}

func TestTable(t *testing.T) {
	network := street()
	current := scenario(t, network, "", round{"Red", []int{mill, dock}})
	summer := scenario(t, network, "Summer", round{"Red", []int{mill}}, round{"Blue", []int{dock, dock}})
	table := NewTable(network, []job.Scenario{current, summer, {Name: "Unsolved", Setup: current.Setup}})
	got := map[string][]string{}
	for _, section := range table.Sections {
		for _, row := range section.Rows {
			key := section.Title + "/" + row.Label
			for _, cell := range row.Cells {
				got[key] = append(got[key], cell.String())
			}
		}
	}
	for key, want := range map[string][]string{
		"Plan/Total cost":                         {"4 km", "6 km (+2 km)", "no plan"},
		"Settings that differ/How many vehicles?": {"1", "2", "1"},
		"Visits asked for/Dock":                   {"1", "2 (+1)", "1"},
		"Visits asked for/Mill":                   nil,
		"Cost by vehicle/Blue":                    {"not out", "4 km (+4 km)", "no plan"},
		"Visits that moved/Dock":                  {"Red", "1 from Red to Blue, 1 more for Blue", "no plan"},
		"Visits that moved/Mill":                  nil,
		"Legs added and dropped/Mill – Dock":      {"1", "0 (−1)", "no plan"},
		"Legs added and dropped/Dock again":       {"0", "1 (+1)", "no plan"},
	} {
		if !reflect.DeepEqual(got[key], want) {
			t.Errorf("%s: %q, want %q", key, got[key], want)
		}
	}
}

func TestScenariosPutsTheBaselineFirst(t *testing.T) {
	book := &job.Book{Scenarios: []job.Scenario{{Name: "Winter"}, {Name: "Summer"}}}
	for baseline, want := range map[string][]string{
		"":       {"Current", "Winter", "Summer"},
		"Summer": {"Summer", "Current", "Winter"},
	} {
		book.Baseline = baseline
		var got []string
		for _, s := range Scenarios(book) {
			got = append(got, Name(s))
		}
		if !slices.Equal(got, want) {
			t.Errorf("with the baseline %q: %v", baseline, got)
		}
	}
}

func TestANumberedPlaceIsShownWithItsDetail(t *testing.T) {
	network := street()
	network.Places[farm] = job.Place{Name: "17", Details: []string{"Farm Lane"}}
	table := NewTable(network, []job.Scenario{
		scenario(t, network, "", round{"Red", []int{mill}}),
		scenario(t, network, "More", round{"Red", []int{mill, farm}}),
	})
	// Once as asked for, once as moved, and in both new legs.
	if got := strings.Count(fmt.Sprint(table.Sections), "17 · Farm Lane"); got != 4 {
		t.Errorf("named %d times in %v", got, table.Sections)
	}
}
