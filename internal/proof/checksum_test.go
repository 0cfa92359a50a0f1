package proof

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestChecksumTellsEditsFromRounding(t *testing.T) {
	const n = 5000
	random := rand.New(rand.NewPCG(1, 2))
	row := make([]float64, n)
	rounded := make([]float64, n)
	weights := make([]uint64, n)
	for v := range row {
		row[v] = math.Exp(30*random.Float64() - 10)
		if v%2 == 0 {
			row[v] = float64(1 + v%7)
		}
		rounded[v], _ = strconv.ParseFloat(strconv.FormatFloat(row[v], 'g', 15, 64), 64)
		weights[v] = weightOf("P" + strconv.Itoa(v))
	}
	sum := sumRow(row, 0, weights)
	if !sum.matches(sumRow(rounded, 0, weights), n) {
		t.Error("rounding counts as an edit")
	}
	for name, edit := range map[string]func(costs []float64, v int){
		"a tiny change": func(costs []float64, v int) { costs[v] *= 1 + 2e-10 },
		"a closed road": func(costs []float64, v int) { costs[v] = math.Inf(1) },
		"a swap":        func(costs []float64, v int) { costs[v], costs[v+1] = costs[v+1], costs[v] },
		"doubled and halved": func(costs []float64, v int) {
			costs[v] *= 2
			costs[v+1] /= 2
		},
	} {
		for range 200 {
			edited := slices.Clone(row)
			v := 1 + random.IntN(n-2)
			edit(edited, v)
			if sum.matches(sumRow(edited, 0, weights), n) {
				t.Fatalf("%s at %d goes unnoticed", name, v)
			}
		}
	}
}
