package importer_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"rounds/io/importer"
)

// Small whole numbers, zeros and gaps can happen to look like a diagonal, a symmetry or numbered places.
func TestAListWithAboutAsManyNumbersAsRowsIsNoMatrix(t *testing.T) {
	for _, c := range []struct {
		first   string
		headers []string
		want    importer.Role
	}{
		{"Site", []string{"Visits", "Load", "Load: Volume", "Service", "Priority", "X", "Y"}, importer.Sites},
		{"Site", []string{"Visits", "Jars", "Tins", "Boxes", "Bags", "Kegs", "Trays", "Rolls", "Cans"}, importer.Sites},
		{"Vehicle", []string{"Capacity", "Max visits", "Max cost", "Count", "Capacity: Volume"}, importer.Vehicles},
	} {
		for seed := range uint64(60) {
			random := rand.New(rand.NewPCG(seed, 0))
			columns := 2 + random.IntN(len(c.headers)-1)
			cells := [][]string{{"0", "1", "2", "3"}, {"0", "0", "0", "", "1"}, {"1", "1", "1", "2"}}[seed%3]
			text := c.first + "," + strings.Join(c.headers[:columns], ",")
			for row := range columns - 1 + random.IntN(3) {
				text += fmt.Sprint("\nP", row+1)
				for range columns {
					text += "," + cells[random.IntN(len(cells))]
				}
			}
			result, _ := importer.Read(t.Context(), files(text), importer.Choices{}, nil)
			if got := result.Tables[0].Role; got != c.want {
				t.Errorf("taken for %v:\n%s", got, text)
			}
		}
	}
}
