package cli

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// A drivenPlan is as much of solve --json as tells who goes where, and at what cost.
type drivenPlan struct {
	Total  float64 `json:"total_cost"`
	Routes []struct {
		Vehicle string
		Steps   []struct {
			Stops []string
			Times int
		}
	}
}

// stops returns each route's places in order.
func (p drivenPlan) stops() [][]string {
	routes := make([][]string, len(p.Routes))
	for i, route := range p.Routes {
		for _, step := range route.Steps {
			for range step.Times {
				routes[i] = append(routes[i], step.Stops...)
			}
		}
	}
	return routes
}

// vehicles returns, by site, the vehicle of each of its visits.
func (p drivenPlan) vehicles() map[string][]string {
	vehicles := map[string][]string{}
	for i, stops := range p.stops() {
		for _, site := range stops[1:] {
			vehicles[site] = append(vehicles[site], p.Routes[i].Vehicle)
		}
	}
	return vehicles
}

// length measures the routes on a map.
func (p drivenPlan) length(at map[string][2]float64) (length float64) {
	for _, stops := range p.stops() {
		for i, stop := range stops {
			from, to := at[stop], at[stops[(i+1)%len(stops)]]
			length += math.Hypot(from[0]-to[0], from[1]-to[1])
		}
	}
	return length
}

// writeForty writes a yard and forty shops, and returns where they are. Shop n is in row n+2.
func writeForty(t *testing.T, hours bool) map[string][2]float64 {
	random := rand.New(rand.NewPCG(4, 0))
	at := map[string][2]float64{"Yard": {20, 20}}
	text := "Site,Visits,Depot,X (km),Y (km),Hours\nYard,0,yes,20,20,\n"
	for n := 1; n <= 40; n++ {
		name, open := fmt.Sprint("Shop ", n), ""
		at[name] = [2]float64{float64(random.IntN(400)) / 10, float64(random.IntN(400)) / 10}
		if hours {
			open = []string{"08:00-12:00", "10:00-16:00"}[n%2]
		}
		text += fmt.Sprintf("%s,1,,%v,%v,%s\n", name, at[name][0], at[name][1], open)
	}
	writeFile(t, "shops.csv", text)
	return at
}

// editSites changes the sheet Sites of a saved workbook as someone would in Excel. A key is a column's
// header, and no values delete the row.
func editSites(t *testing.T, from, to string, row int, values map[string]any) {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	f, err := excelize.OpenFile(from)
	check(err)
	rows, err := f.GetRows("Sites")
	check(err)
	for column, header := range rows[0] {
		if value, given := values[header]; given {
			check(f.SetCellValue("Sites", fmt.Sprintf("%c%d", 'A'+column, row), value))
		}
	}
	if values == nil {
		check(f.RemoveRow("Sites", row))
	}
	check(f.SaveAs(to))
}

func TestOneEditToASavedWorkbookKeepsTheOtherSitesWithTheirVehicles(t *testing.T) {
	for name, flags := range map[string]string{
		"plain": "--vehicles 4 --max-visits 12",
		"clock": "--vehicles 4 --max-visits 12 --shift 08:00-17:00",
		"days":  "--vehicles 3 --max-visits 6 --shift 08:00-17:00 --days Mon-Wed --use any",
	} {
		t.Run(name, func(t *testing.T) {
			inStreet(t)
			at := writeForty(t, name != "plain")
			before := decoded[drivenPlan](t, "solve shops.csv --iterations 40 --save plan.xlsx "+flags).vehicles()
			at["Inn"] = [2]float64{3, 37}
			at["Corner Stores"] = at["Shop 7"]

			for _, c := range []struct {
				edit, site  string
				row, visits int
				values      map[string]any
			}{
				{"add", "Inn", 43, 1, map[string]any{"Site": "Inn", "Visits": 1, "X": 3, "Y": 37}},
				{"delete", "Shop 7", 9, 0, nil},
				{"rename", "Corner Stores", 9, 1, map[string]any{"Site": "Corner Stores"}},
				{"count", "Shop 7", 9, 2, map[string]any{"Visits": 2}},
				{"move", "Shop 7", 9, 1, map[string]any{"X": 1, "Y": 2}},
			} {
				if c.edit == "move" {
					at[c.site] = [2]float64{1, 2}
				}
				editSites(t, "plan.xlsx", "edited.xlsx", c.row, c.values)
				plan := decoded[drivenPlan](t, "solve edited.xlsx --keep-routes --iterations 20")

				after, kept := plan.vehicles(), 0
				for site, vehicles := range before {
					if strings.Contains(strings.Join(after[site], " "), vehicles[0]) {
						kept++
					}
				}
				if kept < 36 || len(after[c.site]) != c.visits || math.Abs(plan.Total-plan.length(at)) > 1e-6 {
					t.Errorf("%s: %d sites keep their vehicles, %s gets %d visits, and routes of %v cost %v",
						c.edit, kept, c.site, len(after[c.site]), plan.length(at), plan.Total)
				}
			}
		})
	}
}

func TestPreviousTakesTheSheetIntoSavedWork(t *testing.T) {
	inStreet(t)
	writeForty(t, false)
	before := decoded[drivenPlan](t, "solve shops.csv --vehicles 4 --max-visits 12 --iterations 40 --save plan.xlsx")
	text, err := os.ReadFile("shops.csv")
	if err != nil {
		t.Fatal(err)
	}
	changes := strings.NewReplacer("Shop 7,", "Corner Stores,", "Shop 9,1", "Shop 9,2")
	writeFile(t, "shops.csv", changes.Replace(string(text))+"Inn,1,,3,37,\n")

	_, stderr := rounds(t, exitDone, "solve shops.csv --previous plan.xlsx --iterations 20 --save plan.xlsx")
	contains(t, stderr, "1 new, 1 renamed and 1 other change", "New: Inn.", "Shop 7 is now called Corner Stores.",
		"The number of visits at Shop 9 was 1, and is now 2.")
	after := decoded[drivenPlan](t, "solve plan.xlsx --keep-routes --iterations 20").vehicles()
	after["Shop 7"] = after["Corner Stores"]
	for site, vehicles := range before.vehicles() {
		contains(t, site+": "+strings.Join(after[site], " "), vehicles[0])
	}

	_, stderr = rounds(t, exitDone, "solve shops.csv --previous plan.xlsx --iterations 20")
	contains(t, stderr, "no changes")
	_, stderr = rounds(t, exitBadInput, "solve shops.csv --previous shops.csv")
	contains(t, stderr, "--previous needs a workbook that Rounds saved")
	_, stderr = rounds(t, exitBadInput, "solve shops.csv --previous plan.xlsx -o plan.xlsx")
	contains(t, stderr, "An export would replace the saved work")
}

func TestPreviousFindsItsOtherFilesAfterTheFolderHasMoved(t *testing.T) {
	inStreet(t)
	if err := os.Mkdir("old", 0o700); err != nil {
		t.Fatal(err)
	}
	writeFile(t, "old/costs.csv", street["costs.csv"])
	writeFile(t, "old/sites.csv", "Site,Calls out\nYard,0\nMill,1\nDock,1\nFarm,1\n")
	rounds(t, exitDone, "solve old/costs.csv old/sites.csv --depot Yard --table sites.csv=sites "+
		"--column sites.csv:B=visits --save old/plan.xlsx")
	if err := os.Rename("old", "new"); err != nil {
		t.Fatal(err)
	}

	writeFile(t, "new/sites.csv", "Site,Calls out\nYard,0\nMill,1\nDock,1\nFarm,0\n")
	stdout, stderr := rounds(t, exitDone, "solve new/sites.csv --previous new/plan.xlsx")
	contains(t, stderr, "sites.csv and costs.csv", "The number of visits at Farm was 1, and is now 0.")
	contains(t, stdout, "Yard →")
}
