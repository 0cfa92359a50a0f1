package solver_test

import (
	"context"
	"fmt"

	"rounds/solver"
)

func ExampleSolve() {
	problem := &solver.Problem{
		Places: []solver.Place{
			{Name: "Yard"},
			{Name: "Mill", Visits: 1_000_001, RepeatCost: 9},
			{Name: "Dock", Visits: 1_000_000, RepeatCost: 9},
		},
		Costs:    [][]float64{{0, 10, 14}, {10, 0, 5}, {14, 5, 0}},
		Vehicles: []solver.Vehicle{{Name: "Van", Depot: 0}},
	}

	result, err := solver.Solve(context.Background(), problem, solver.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}

	fmt.Printf("total %.0f, optimal %v\n", result.TotalCost, result.Optimal)
	for _, step := range result.Plan.Routes[0].Steps {
		fmt.Println(step.Stops, "×", step.Times)
	}
	// Output:
	// total 10000020, optimal true
	// [0] × 1
	// [1 2] × 1000000
	// [1] × 1
}
