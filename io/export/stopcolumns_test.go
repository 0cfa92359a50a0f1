package export

import (
	"io"
	"strings"
	"testing"

	"rounds/solver"
)

func TestStopsShowWhatTheirSitesAsk(t *testing.T) {
	plan := planOf(t, town(2), 0, []solver.Step{step(1, 1)})
	setup := &plan.Scenario.Setup
	setup.Fleet[0].Skills = solver.NewSkills("lift")
	setup.Sites[1].Needs = solver.NewSkills("lift")
	setup.Sites[1].Duration = 15
	setup.Sites[1].Priority = 2

	got := written(t, func(w io.Writer) error { return CSV(w, plan, Comma) })
	if !strings.Contains(got, "Visit (min),Needs,Priority") || !strings.Contains(got, ",15,lift,2,") {
		t.Error(got)
	}
}
