package recovery

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"rounds/app/internal/edit"
	"rounds/app/internal/fault"
	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

// sampleWork has one round through all places, with a bound, and a scenario without a plan.
func sampleWork(t testing.TB, places int) Work {
	t.Helper()
	network := &job.Network{Unit: "km", Coordinates: job.Planar}
	setup := job.Setup{CostEdits: map[solver.Leg]float64{{From: 1, To: 0}: solver.NoRoad()}}
	round := solver.Step{Times: 1}
	for u := range places {
		network.Places = append(network.Places, job.Place{Name: fmt.Sprint("Place ", u), X: float64(u)})
		network.Costs = append(network.Costs, make([]float64, places))
		for v := range places {
			network.Costs[u][v] = math.Sqrt(float64(u + v))
		}
		setup.Sites = append(setup.Sites, job.Site{Visits: 1})
		round.Stops = append(round.Stops, u)
	}
	setup.Sites[1].RepeatCost = new(0.0)
	setup.Settings.RepeatCost = new(0.0)

	plan := solver.Plan{Routes: []solver.Route{{Steps: []solver.Step{round}}}}
	result, err := solver.Evaluate(setup.Problem(network), plan)
	must(t, err)
	result.LowerBound = 3

	book := &job.Book{Network: network, Current: job.Scenario{Setup: setup, Result: result}, Baseline: "Old"}
	book.Scenarios = []job.Scenario{{Name: "Old", Setup: setup.Clone()}}
	return Work{
		Book: book, Title: "week", Inputs: []string{"week.csv"},
		Path: "week.xlsx", Written: time.Unix(1e9, 123), KeepRoutes: true,
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func record(t testing.TB, root string, works ...Work) *Journal {
	j := NewJournal(root, func(err error) { t.Error(err) })
	for _, work := range works {
		j.Record(work)
		j.Wait()
	}
	return j
}

// crash does to a journal what the end of its process would.
func crash(t *testing.T, j *Journal) { must(t, j.lock.Unlock()) }

func orphans(t *testing.T, root string, want int) []Orphan {
	t.Helper()
	found, err := Orphans(root)
	if err != nil || len(found) != want {
		t.Fatalf("got the orphans %v, %v, want %d", found, err, want)
	}
	return found
}

func restore(t *testing.T, root string) (Restored, *Journal) {
	t.Helper()
	restored, j, err := orphans(t, root, 1)[0].Restore(t.Context(), func(err error) { t.Error(err) })
	must(t, err)
	return restored, j
}

func expectSameWork(t *testing.T, got Restored, want Work) {
	t.Helper()
	if len(got.Losses) > 0 {
		t.Errorf("lost: %q", got.Losses)
	}
	if fmt.Sprint(got.Book.Network) != fmt.Sprint(want.Book.Network) { // as text, since NaN equals nothing
		t.Errorf("got the network %v, want %v", got.Book.Network, want.Book.Network)
	}
	sameScenario := func(a, b *job.Scenario) bool {
		if a.Name != b.Name || !edit.Equal(a.Setup, b.Setup) || (a.Result == nil) != (b.Result == nil) {
			return false
		}
		return a.Result == nil || reflect.DeepEqual(a.Result.Plan, b.Result.Plan) &&
			a.Result.LowerBound == b.Result.LowerBound && a.Result.Optimal == b.Result.Optimal
	}
	if !slices.EqualFunc(got.Book.All(), want.Book.All(), sameScenario) || got.Book.Baseline != want.Book.Baseline {
		t.Errorf("got %+v, want %+v", got.Book, want.Book)
	}
	got.Book = want.Book
	if got.Written.Equal(want.Written) {
		got.Written = want.Written // whatever its time zone
	}
	if !reflect.DeepEqual(got.Work, want) {
		t.Errorf("got %+v, want %+v", got.Work, want)
	}
}

func TestWorkComesBackWhole(t *testing.T) {
	root := t.TempDir()
	want := sampleWork(t, 4)
	crash(t, record(t, root, sampleWork(t, 3), want))
	got, j := restore(t, root)
	expectSameWork(t, got, want)

	j.Clear()
	j.Wait()
	if left, _ := os.ReadDir(root); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func setExamples[T any](fields field.List[T], holder *T) {
	for _, f := range fields {
		f.Set(holder, fieldtest.Example(f.Value.Type))
	}
}

func TestEveryFieldComesBack(t *testing.T) {
	root := t.TempDir()
	want := sampleWork(t, 3)
	setup := &want.Book.Scenarios[0].Setup
	setup.Fleet = make([]solver.Vehicle, 1)
	setExamples(field.Sites, &setup.Sites[1])
	setExamples(field.Vehicles, &setup.Fleet[0])
	setExamples(field.Settings, &setup.Settings)
	crash(t, record(t, root, want))

	got, j := restore(t, root)
	defer crash(t, j)
	expectSameWork(t, got, want)
}

func TestTimesAndATimetableComeBack(t *testing.T) {
	root := t.TempDir()
	want := sampleWork(t, 3)
	want.Book.Network.Times = [][]float64{{0, 10.0 / 3, 5}, {7, 0, 5}, {5, 5, 0}}
	setup := job.Setup{Sites: []job.Site{{Depot: true}, {Visits: 1}, {}}}
	setup.Settings = job.Settings{
		MaxDuration: 60, End: solver.Anywhere, Days: job.Workdays{Count: 3}, Use: solver.UseAny,
	}
	route := solver.Route{
		Day: 2, Steps: []solver.Step{{Stops: []int{0, 1}, Times: 1}},
		Leaves: 480, Starts: []float64{480 + 10.0/3}, Returns: 480 + 10.0/3,
	}
	result, err := solver.Evaluate(setup.Problem(want.Book.Network), solver.Plan{Routes: []solver.Route{route}})
	must(t, err)
	want.Book.Current = job.Scenario{Setup: setup, Result: result}
	crash(t, record(t, root, want))

	got, j := restore(t, root)
	defer crash(t, j)
	expectSameWork(t, got, want)
}

func TestWorkThatCannotBePlannedComesBack(t *testing.T) {
	root := t.TempDir()
	want := sampleWork(t, 3)
	want.Book.Current = job.Scenario{Setup: job.Setup{Sites: make([]job.Site, 3)}}
	want.Book.Scenarios[0].Setup.Sites = slices.Repeat([]job.Site{{Visits: 1, Off: true}}, 3)
	crash(t, record(t, root, want))

	got, j := restore(t, root)
	defer crash(t, j)
	expectSameWork(t, got, want)
}

func TestOpenWorkIsNoOrphan(t *testing.T) {
	root := t.TempDir()
	first := record(t, root, sampleWork(t, 3))
	orphans(t, root, 0)

	crash(t, first)
	offered := orphans(t, root, 1)[0]
	_, second := restore(t, root)
	if _, _, err := offered.Restore(t.Context(), nil); err == nil || offered.Discard() == nil {
		t.Error("a third window could take what the second has restored")
	}

	crash(t, second)
	must(t, offered.Discard())
	orphans(t, root, 0)
}

func TestAnEditDoesNotRewriteTheCosts(t *testing.T) {
	root := t.TempDir()
	crash(t, record(t, root, sampleWork(t, 3)))
	restored, j := restore(t, root)
	defer crash(t, j)

	must(t, os.Remove(filepath.Join(j.folder, j.written.CostsFile)))
	for range 2 {
		j.Record(restored.Work)
		j.Wait()
	}
	if left, _ := filepath.Glob(filepath.Join(j.folder, "costs*")); len(left) > 0 {
		t.Errorf("%v was written", left)
	}
}

func TestACrashBeforeTheIndexIsWrittenLeavesTheEarlierWork(t *testing.T) {
	root := t.TempDir()
	want := sampleWork(t, 3)
	j := record(t, root, want)
	earlier := j.written
	j.Record(sampleWork(t, 4))
	j.Wait()
	must(t, earlier.write(j.folder))
	crash(t, j)

	got, j := restore(t, root)
	defer crash(t, j)
	expectSameWork(t, got, want)
}

func TestAPlanThatFailsTheCheckIsDroppedAndReported(t *testing.T) {
	root := t.TempDir()
	work := sampleWork(t, 3)
	work.Book.Current.Setup.Sites[0].Visits = 2
	crash(t, record(t, root, work))

	got, j := restore(t, root)
	defer crash(t, j)
	if got.Book.Current.Result != nil || len(got.Losses) != 1 || !strings.Contains(got.Losses[0], "needs repair") {
		t.Errorf("got the plan %v and the losses %q", got.Book.Current.Result, got.Losses)
	}
}

func TestWorkThatCannotBeListedIsReported(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{indexFile, `{"version": 1, "title"`, "index.json is damaged"},
		{indexFile, `{"version": 99, "title": ["new"]}`, "newer Rounds"},
		{gobStateFile, "cut short", "state is damaged"},
	} {
		folder := t.TempDir()
		must(t, os.WriteFile(filepath.Join(folder, c.file), []byte(c.text), 0o600))
		orphan := orphans(t, filepath.Dir(folder), 1)[0]
		if orphan.Err == nil || !strings.Contains(orphan.Err.Error(), c.want) {
			t.Errorf("%s gives %v, want %q", c.text, orphan.Err, c.want)
		}
		must(t, orphan.Discard())
	}
}

func TestADamagedWorkbookIsReportedAndKept(t *testing.T) {
	root := t.TempDir()
	j := record(t, root, sampleWork(t, 3))
	crash(t, j)
	must(t, os.Truncate(filepath.Join(j.folder, j.written.CostsFile), 100))

	_, _, err := orphans(t, root, 1)[0].Restore(t.Context(), nil)
	if err == nil || !strings.Contains(err.Error(), j.written.CostsFile) {
		t.Errorf("got %v", err)
	}
	orphans(t, root, 1)
}

func TestAFailedWriteIsReported(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o600))
	var reported error
	j := NewJournal(file, func(err error) { reported = err })
	j.Record(sampleWork(t, 3))
	j.Wait()
	if reported == nil {
		t.Error("nothing was reported")
	}
}

func TestAPanicIsReportedAndLeavesTheEarlierWork(t *testing.T) {
	root := t.TempDir()
	var reported error
	j := NewJournal(root, func(err error) { reported = err })
	want := sampleWork(t, 3)
	broken := sampleWork(t, 3)
	broken.Book.Current.Setup.Sites = nil
	for _, work := range []Work{want, broken} {
		j.Record(work)
		j.Wait()
	}
	if _, ok := errors.AsType[*fault.Error](reported); !ok {
		t.Errorf("got %v", reported)
	}
	crash(t, j)

	got, j := restore(t, root)
	defer crash(t, j)
	expectSameWork(t, got, want)
}

func BenchmarkRecordEdit1000(b *testing.B) {
	work := sampleWork(b, 1000)
	j := record(b, b.TempDir(), work)
	for b.Loop() {
		j.Record(work)
		j.Wait()
	}
	j.Clear()
	j.Wait()
}
