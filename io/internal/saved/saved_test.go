package saved

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/proof"
)

// A detail is marked only where reading would otherwise take it for something else.
func TestADetailKeepsItsName(t *testing.T) {
	for name, header := range map[string]string{
		"Address":      "Address",
		"Demand":       "Demand",               // a load in the user's sheets, but no header of ours
		"load":         "Detail: load",         // ours, in any letter case
		"Visits: 2025": "Detail: Visits: 2025", // would be a scenario
		"Detail: gate": "Detail: Detail: gate", // would lose its first word
		"":             "Detail: ",             // an empty header would be passed over
	} {
		if got := DetailHeader(name); got != header || DetailName(got) != name {
			t.Errorf("%q is written as %q and read as %q", name, got, DetailName(got))
		}
	}
}

// A release that knew no such field wrote a detail called Gate unmarked. So in its workbooks the
// header means nothing, while this release must mark it.
func TestAHeaderIsReservedOnlyFromItsVersionOn(t *testing.T) {
	declared := field.Sites
	t.Cleanup(func() { field.Sites = declared })
	field.Sites = append(slices.Clone(declared), &field.Site{Key: "gate", Header: "Gate", Since: Version})

	if Reserved("Gate", Version-1) || !Reserved("Gate", Version) {
		t.Error("the header is reserved in the wrong versions")
	}
	if got := DetailHeader("Gate"); got != "Detail: Gate" {
		t.Errorf("got %q", got)
	}
}

// Format 1 is released, so a field that claimed to be in it would change what its workbooks mean.
func TestFormat1HasJustTheseFields(t *testing.T) {
	for _, c := range []struct{ got, want []string }{
		{field.Sites.InFormat(1).Headers(), []string{"Visits", "Depot", "Off", "Repeat cost", "Service", "Load"}},
		{field.Vehicles.InFormat(1).Headers(), []string{"Vehicle", "Depot", "Max visits", "Max cost", "Capacity"}},
		{field.Settings.InFormat(1).Headers(), []string{
			"Vehicles", "Use", "Sharing", "Back to back", "Repeat cost", "Objective",
			"Max visits", "Max cost", "Capacity", "Method", "Seconds", "Seed",
		}},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestNoFieldIsOfAFormatToCome(t *testing.T) {
	written := len(field.Sites.InFormat(Version)) + len(field.Vehicles.InFormat(Version)) +
		len(field.Settings.InFormat(Version))
	if all := len(field.Sites) + len(field.Vehicles) + len(field.Settings); written != all {
		t.Errorf("%d fields would be written but not read. Raise Version.", all-written)
	}
}

// 500 places with random names of 64 bits and checksums of 128 take at least 12,000 bytes however
// they are compressed. Three scenarios too far apart for gzip to match are more than one cell holds.
func TestARecordSpansCellsAndShowsTampering(t *testing.T) {
	const places = 500
	random := rand.New(rand.NewPCG(1, 2))
	network := &job.Network{}
	for range places {
		network.Places = append(network.Places, job.Place{Name: strconv.FormatUint(random.Uint64(), 10)})
		row := make([]float64, places)
		for v := range row {
			row[v] = random.Float64()
		}
		network.Costs = append(network.Costs, row)
	}
	scenario := job.Scenario{Setup: job.Setup{Sites: make([]job.Site, places)}}
	snapshot := proof.Take(network, scenario)

	cells, err := Record{"": snapshot, "Summer": snapshot, "Winter": snapshot}.Encode()
	if err != nil || len(cells) < 2 || len(cells[0]) > 32_767 {
		t.Fatalf("got %d cells, %v", len(cells), err)
	}
	record, err := DecodeRecord(cells)
	if err != nil {
		t.Fatal(err)
	}
	if changes := record["Winter"].Restore(network, scenario); len(changes.Problem) > 0 {
		t.Errorf("the fingerprint came back as another: %v", changes)
	}

	if _, err := DecodeRecord(cells[:1]); err == nil {
		t.Error("a record that has lost a cell is read")
	}
	cells[0] = cells[0][:1000] + "AAAA" + cells[0][1004:]
	if _, err := DecodeRecord(cells); err == nil {
		t.Error("a record that was typed over is read")
	}
}
