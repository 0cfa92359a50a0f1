package importer_test

import (
	"fmt"
	"testing"

	"rounds/io/importer"
)

func TestTheUserNamesAUnitOnlyWhereTheSourcesDoNot(t *testing.T) {
	const timed = "Site,Visits,Service time (min)\nA,1,30\nB,1,\nC,1,"
	for _, c := range []struct {
		name  string
		files []importer.Source
		unit  string
		want  string // the unit and the service at the first site
	}{
		{"any word will do", files(abc, timed), "points", "points 30"},
		{"a time takes the service in", files(abc, timed), "h", "h 0.5"},
		{"a distance leaves it out", files(abc, timed), "km", "km 0"},
		{"the sheet's own unit stays", files("km"+abc, timed), "min", "km 0"},
		{"and that of the globe", files(mapped), "min", "km 0"},
		{"a flat map may be in any length", files("Site,X,Y\nA,0,0\nB,3,4"), "mi", "mi 0"},
	} {
		book := mustRead(t, c.files, importer.Choices{Unit: c.unit}).Book
		if got := fmt.Sprint(book.Network.Unit, " ", book.Current.Setup.Sites[0].Service); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestDistancesCannotBeCalledMinutes(t *testing.T) {
	for _, text := range []string{"Site,X,Y\nA,0,0\nB,3,4", "From,To,Distance\nA,B,5"} {
		_, err := importer.Read(t.Context(), files(text), importer.Choices{Unit: "min"}, nil)
		if err == nil || !contains(err.Error(), "The costs are distances, so they cannot be in min.") {
			t.Errorf("%q gives %v", text, err)
		}
	}
}
