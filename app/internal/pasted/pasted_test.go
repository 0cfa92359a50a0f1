package pasted

import (
	"slices"
	"strings"
	"testing"

	"rounds/internal/job"
)

var town = &job.Network{
	Coordinates:   job.Geographic,
	DetailHeaders: []string{"Address"},
	Places:        []job.Place{{Name: "Yard", X: 13.3, Y: 52.4}, {Name: "Mill", X: 13.5, Y: 52.6}},
	Unit:          "km",
}

func read(t *testing.T, text string) *Rows {
	t.Helper()
	rows, err := Read(town, job.Setup{}, strings.ReplaceAll(text, "|", "\t"))
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestColumnsAreGuessed(t *testing.T) {
	for text, want := range map[string]string{
		"Customer|Lng|Lat|Calls|Phone\nDock|13.4|52.5|2|555 01": "Name|Longitude|Latitude|Visits|A new detail",
		"Kunde|Address|Opens|Closes\nDock|1 Quay|8:00|12:00":    "Name|Address|Opens|Closes",
		"Dock|2|13,41|52,52|1 Quay|08:00-12:00":                 "Name|Visits|Longitude|Latitude|Address|Hours",
		"Dock|52.5, 13.4|3|70\nPier|52.6, 13.4|1|20":            "Name|Latitude and longitude|Visits|Leave out",
		"Dock\nPier": "Name",
	} {
		rows := read(t, text)
		var got []string
		for _, chosen := range rows.Chosen {
			got = append(got, rows.Targets[chosen].Label)
		}
		if strings.Join(got, "|") != want || rows.Body()[0][0] != "Dock" {
			t.Errorf("%q is read as %q from %q on, want %s", text, got, rows.Body()[0][0], want)
		}
	}
}

func TestRowsBecomeSites(t *testing.T) {
	sites, err := read(t, "Name|Lat|Lon|Phone|Opens|Closes\nmill|1|1\nDock|52.5|-0,5|555 01|8:00|12:00\n").Sites()
	if err != nil || len(sites.New) != 1 {
		t.Fatal(sites, err)
	}
	dock := sites.New[0]
	if dock.Place.X != -0.5 || dock.Place.Y != 52.5 || dock.Site.Visits != 1 ||
		dock.Site.Hours.Windows()[0].Closes != 720 {
		t.Errorf("Dock is %+v", dock)
	}
	if !slices.Equal(dock.Place.Details, []string{"", "555 01"}) ||
		!slices.Equal(sites.DetailHeaders, []string{"Phone"}) {
		t.Errorf("the details are %q, and the new headers %q", dock.Place.Details, sites.DetailHeaders)
	}
	if !slices.Equal(sites.Known, []string{"mill"}) {
		t.Errorf("passed over %q", sites.Known)
	}
}

func TestABadCellIsNamed(t *testing.T) {
	_, err := read(t, "Name|Visits\nDock|2\nPier|often").Sites()
	if err == nil || !strings.HasPrefix(err.Error(), "Row 3, Visits: “often” is not a count") {
		t.Error(err)
	}
}
