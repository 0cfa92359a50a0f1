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

func TestACorrectionFollowsATableThatHasGrown(t *testing.T) {
	const sheet = "Site,Calls out,X,Y\nA,2,0,0\nB,3,3,4\n%s\n\nVehicle,Capacity\nAnn,5\nBob,5\n"
	first := mustRead(t, files(fmt.Sprintf(sheet, "")), importer.Choices{})
	asLoad := importer.Correction{Columns: map[int]importer.ColumnRole{1: importer.LoadColumn}}
	choices := importer.Choices{Tables: map[string]importer.Correction{first.Tables[0].ID: asLoad}}

	grown := mustRead(t, files(fmt.Sprintf(sheet, "C,4,6,0\n")), choices)
	if load := grown.Book.Current.Setup.Sites[2].Load; load != 4 || grown.Tables[0].ID == first.Tables[0].ID {
		t.Errorf("the load is %v in %s", load, grown.Tables[0].ID)
	}
}
