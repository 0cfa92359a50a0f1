package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"rounds/app/internal/backup"
)

// The places lie along one street, at 0, 2, 5 and 9.
var street = map[string]string{
	"costs.csv": ",Yard,Mill,Dock,Farm\nYard,0,2,5,9\nMill,2,0,3,7\nDock,5,3,0,4\nFarm,9,7,4,0\n",
	"sites.csv": "Site,Visits,Depot,Repeat cost,Visits: Summer\n" +
		"Yard,0,yes,,0\nMill,2,,1,4\nDock,1,,1,1\nFarm,1,,1,0\n",
	"vehicles.csv": "Vehicle,Depot,Max visits\nRed,Yard,3\nBlue,Yard,3\nGreen,Farm,2\n",
}

// inStreet moves the test into a new folder that holds the street's files.
func inStreet(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv(backup.FolderVariable, t.TempDir())
	for name, text := range street {
		writeFile(t, name, text)
	}
}

func writeFile(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// rounds runs a command line and checks its exit status.
func rounds(t *testing.T, status int, line string) (stdout, stderr string) {
	t.Helper()
	var out, errs strings.Builder
	if got := Run(t.Context(), strings.Fields(line), &out, &errs, "1.2.3"); got != status {
		t.Fatalf("rounds %s: exit status %d, want %d\n%s%s", line, got, status, &out, &errs)
	}
	return out.String(), errs.String()
}

// inspected is as much of inspect --json as the tests look at.
type inspected struct {
	Places   []struct{ Visits int64 }
	Vehicles []struct {
		Name      string
		Depot     *string
		MaxVisits int64 `json:"max_visits"`
	}
}

func decoded[T any](t *testing.T, line string) T {
	t.Helper()
	stdout, _ := rounds(t, exitDone, line+" --json")
	var value T
	if err := json.Unmarshal([]byte(stdout), &value); err != nil {
		t.Fatalf("rounds %s: %v in %s", line, err, stdout)
	}
	return value
}

func contains(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}
