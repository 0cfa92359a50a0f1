package phrase

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"rounds/solver"
)

func TestNumbers(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Number(0), "0"},
		{Number(1234.56), "1,235"},
		{Number(123.46), "123.5"},
		{Number(999.96), "1,000"},
		{Number(12.5), "12.5"},
		{Number(0.001234), "0.00123"},
		{Number(-1e-20), "0"},
		{Number(-2500), "−2,500"},
		{Fixed(1234.5, 2), "1,234.50"},
		{Fixed(7, 1), "7.0"},
		{Cost(12, "km"), "12 km"},
		{Cost(math.Inf(1), "km"), "no road"},
		{Change(12, "km"), "+12 km"},
		{Change(-3, ""), "−3"},
		{Change(0, "km"), "no change"},
		{Fold(2, 1_000_000), "these 2 stops × 1,000,000"},
		{Fold(1, 30), "this stop × 30"},
		{Gap(0.008), "0.8%"},
		{Gap(0.00801), "0.9%"},
		{Gap(1e-13), "0.01%"},
		{Gap(0.1234), "13%"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestDecimalsFor(t *testing.T) {
	for want, amounts := range [][]float64{{0, 3, 12}, {0.5, 3, 12.1}, {1.2345, 3, 40}, {0.1234, 0.2, 0.3}} {
		if got := DecimalsFor(amounts); got != want {
			t.Errorf("%v: %d decimals, want %d", amounts, got, want)
		}
	}
}

func TestRoundingNeverOverstatesTheProof(t *testing.T) {
	read := func(text string) float64 {
		x, err := strconv.ParseFloat(strings.NewReplacer(",", "", "%", "").Replace(text), 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		x := math.Pow(10, 10*random.Float64()-5)
		if got := read(Gap(x)); got < 100*x {
			t.Fatalf("a gap of %v is shown as %v%%", x, got)
		}
		if got := read(Bound(&solver.Result{LowerBound: x}, "")); got > x {
			t.Fatalf("a bound of %v is shown as %v", x, got)
		}
	}
}

func TestHeadline(t *testing.T) {
	for _, c := range []struct {
		result    solver.Result
		objective solver.Objective
		want      string
	}{
		{solver.Result{TotalCost: 1234, Objective: 1234, LowerBound: 1225}, solver.Total,
			"Total 1,234 km · at most 0.8% above the best possible"},
		{solver.Result{TotalCost: 61, Objective: 61, LowerBound: 61, Optimal: true}, solver.Total,
			"Total 61 km · Proven optimal"},
		{solver.Result{TotalCost: 61, Objective: 40, LowerBound: 40, Optimal: true}, solver.Longest,
			"Longest route 40 km (total 61 km) · Proven optimal for the longest route"},
		{solver.Result{TotalCost: 61, Objective: 61}, solver.Total,
			"Total 61 km · still working out how good this is"},
		{solver.Result{TotalCost: 61, Objective: 61, Stop: solver.Finished}, solver.Total,
			"Total 61 km · a valid plan, not measured against the best possible"},
		{solver.Result{TotalCost: 300, Objective: 102, LowerBound: 100, WeakBound: true}, solver.Longest,
			"Longest route 102 km (total 300 km) · at most 2% above the best possible"},
		{solver.Result{TotalCost: 300, Objective: 300, LowerBound: 150.99, WeakBound: true}, solver.Total,
			"Total 300 km · best plan found; these rules allow only a loose proof (none below 150.9 km)"},
	} {
		if got := Headline(&c.result, c.objective, "km"); got != c.want {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	}
}

func TestSmallPrintClaimsOnlyAGuaranteeThatHolds(t *testing.T) {
	result := &solver.Result{Variant: "MV-TSP"}
	if got := SmallPrint(result); strings.Contains(got, "guaranteed") {
		t.Errorf("without a guarantee: %q", got)
	}
	result.Guarantee = 1.5
	want := "MV-TSP · guaranteed within 1.5 × the optimum"
	if got := SmallPrint(result); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
