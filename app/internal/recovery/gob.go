package recovery

import (
	"bufio"
	"encoding/gob"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"rounds/internal/compare"
	"rounds/internal/job"
	"rounds/internal/proof"
	"rounds/solver"
)

// The first release left its work as gob: a state, which names a second file with the network.
// The types here are frozen copies of that release's. Gob goes by the names of their members, so
// none of those may change.

const gobStateFile = "state"

type (
	gobState struct {
		Title, Path, NetworkFile, Baseline string
		Inputs                             []string
		Edited                             time.Time
		// Scenarios starts with the current one.
		Scenarios []gobEntry
	}
	// A gobEntry notes which repeat costs are set to 0, as gob reads a pointer to 0 back as nil.
	gobEntry struct {
		Scenario     gobScenario
		FreeRepeats  bool
		FreeRepeatAt []int
	}
	gobScenario struct {
		Name   string
		Setup  gobSetup
		Result *gobResult
	}
	gobSetup struct {
		Sites     []gobSite
		Fleet     []gobVehicle
		Settings  gobSettings
		CostEdits map[struct{ From, To int }]float64
	}
	gobSite struct {
		Visits        int64
		Depot, Off    bool
		RepeatCost    *float64
		Service, Load float64
	}
	gobVehicle struct {
		Name   string
		Depot  int
		Limits gobLimits
	}
	gobLimits struct {
		Visits     int64
		Cost, Load float64
	}
	gobSettings struct {
		Vehicles, Use, Sharing, BackToBack, Objective, Method int

		RepeatCost *float64
		Limits     gobLimits
		Seconds    float64
		Seed       uint64
	}
	gobResult struct {
		Plan                                        struct{ Routes []gobRoute }
		TotalCost, Objective, LowerBound, Guarantee float64
		Optimal, WeakBound                          bool
		Variant                                     string
		ExtraVisit                                  []float64
		Advice                                      []gobAdvice
		Stop                                        int
	}
	gobRoute struct {
		Vehicle int
		Steps   []gobStep
	}
	gobStep struct {
		Stops []int
		Times int64
	}
	gobAdvice struct {
		Kind    int
		Message string
	}
	// A gobNetwork is followed in its file by each row of the costs.
	gobNetwork struct {
		Places        []gobPlace
		Unit          string
		Coordinates   int
		DetailHeaders []string
	}
	gobPlace struct {
		Name    string
		X, Y    float64
		Details []string
	}
)

func decodeGob(folder, name string, decode func(*gob.Decoder) error) error {
	file, err := os.Open(filepath.Join(folder, name))
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // It was only read.
	if decode(gob.NewDecoder(bufio.NewReader(file))) != nil {
		return damaged(name)
	}
	return nil
}

func readGobState(folder string) (*gobState, error) {
	state := &gobState{}
	return state, decodeGob(folder, gobStateFile, func(d *gob.Decoder) error { return d.Decode(state) })
}

func readGobNetwork(folder, name string) (*job.Network, error) {
	var head gobNetwork
	var costs [][]float64
	err := decodeGob(folder, name, func(d *gob.Decoder) error {
		err := d.Decode(&head)
		costs = make([][]float64, len(head.Places))
		for i := 0; err == nil && i < len(costs); i++ {
			err = d.Decode(&costs[i])
		}
		return err
	})

	network := &job.Network{
		Costs:         costs,
		Unit:          head.Unit,
		Coordinates:   job.Coordinates(head.Coordinates),
		DetailHeaders: head.DetailHeaders,
	}
	for _, p := range head.Places {
		network.Places = append(network.Places, job.Place{Name: p.Name, X: p.X, Y: p.Y, Details: p.Details})
	}
	return network, err
}

func readGobWork(folder string) (Restored, error) {
	state, err := readGobState(folder)
	if err != nil {
		return Restored{}, err
	}
	network, err := readGobNetwork(folder, state.NetworkFile)
	if err != nil {
		return Restored{}, err
	}

	var restored Restored
	var scenarios []job.Scenario
	for _, entry := range state.Scenarios {
		if len(entry.Scenario.Setup.Sites) != len(network.Places) {
			return Restored{}, damaged(gobStateFile)
		}
		scenario := job.Scenario{Name: entry.Scenario.Name, Setup: entry.setup()}
		if stored := entry.Scenario.Result; stored != nil {
			scenario.Result = stored.checked(network, scenario.Setup)
			if scenario.Result == nil {
				loss := fmt.Sprintf("The plan of “%s” no longer holds, and was dropped.", compare.Name(scenario))
				restored.Losses = append(restored.Losses, loss)
			}
		}
		scenarios = append(scenarios, scenario)
	}
	if len(scenarios) == 0 {
		return Restored{}, damaged(gobStateFile)
	}

	book := &job.Book{Network: network, Current: scenarios[0], Scenarios: scenarios[1:], Baseline: state.Baseline}
	restored.Work = Work{Book: book, Title: state.Title, Inputs: state.Inputs, Path: state.Path}
	if state.Path != "" {
		restored.Written = state.Edited // The true time was not kept, so Save must ask.
	}
	return restored, nil
}

func (e gobEntry) setup() job.Setup {
	old := e.Scenario.Setup
	setup := job.Setup{Settings: old.Settings.settings()}
	for _, s := range old.Sites {
		setup.Sites = append(setup.Sites, job.Site{
			Visits: s.Visits, Depot: s.Depot, Off: s.Off, RepeatCost: s.RepeatCost, Service: s.Service, Load: s.Load,
		})
	}
	for _, v := range old.Fleet {
		setup.Fleet = append(setup.Fleet, solver.Vehicle{Name: v.Name, Depot: v.Depot, Limits: v.Limits.limits()})
	}
	if len(old.CostEdits) > 0 {
		setup.CostEdits = map[solver.Leg]float64{}
	}
	for leg, cost := range old.CostEdits {
		setup.CostEdits[solver.Leg{From: leg.From, To: leg.To}] = cost
	}

	if e.FreeRepeats {
		setup.Settings.RepeatCost = new(0.0)
	}
	for _, place := range e.FreeRepeatAt {
		setup.Sites[place].RepeatCost = new(0.0)
	}
	return setup
}

func (s gobSettings) settings() job.Settings {
	return job.Settings{
		Vehicles:   s.Vehicles,
		Use:        solver.Use(s.Use),
		Sharing:    solver.Sharing(s.Sharing),
		BackToBack: solver.BackToBack(s.BackToBack),
		Objective:  solver.Objective(s.Objective),
		RepeatCost: s.RepeatCost,
		Limits:     s.Limits.limits(),
		Method:     solver.Method(s.Method),
		Seconds:    s.Seconds,
		Seed:       s.Seed,
	}
}

func (l gobLimits) limits() solver.Limits {
	return solver.Limits{Visits: l.Visits, Cost: l.Cost, Load: l.Load}
}

// checked returns the plan with as much of its proof as holds, or nil if it fails the solver's check.
func (r *gobResult) checked(network *job.Network, setup job.Setup) *solver.Result {
	result, err := solver.Evaluate(setup.Problem(network), r.plan())
	if err != nil {
		return nil
	}
	claimed := &solver.Result{
		Plan:       result.Plan,
		TotalCost:  r.TotalCost,
		Objective:  r.Objective,
		LowerBound: r.LowerBound,
		Optimal:    r.Optimal,
		WeakBound:  r.WeakBound,
		Variant:    r.Variant,
		Guarantee:  r.Guarantee,
		ExtraVisit: r.ExtraVisit,
		Stop:       solver.Stop(r.Stop),
	}
	for _, a := range r.Advice {
		claimed.Advice = append(claimed.Advice, solver.Advice{Kind: solver.AdviceKind(a.Kind), Message: a.Message})
	}

	snapshot := proof.Take(network, job.Scenario{Setup: setup, Result: claimed})
	snapshot.Restore(network, job.Scenario{Setup: setup, Result: result})
	return result
}

func (r *gobResult) plan() (plan solver.Plan) {
	for _, old := range r.Plan.Routes {
		route := solver.Route{Vehicle: old.Vehicle}
		for _, step := range old.Steps {
			route.Steps = append(route.Steps, solver.Step{Stops: step.Stops, Times: step.Times})
		}
		plan.Routes = append(plan.Routes, route)
	}
	return plan
}
