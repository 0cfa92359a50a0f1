package workspace

import (
	"context"
	"slices"
	"testing"

	"fyne.io/fyne/v2/test"

	"rounds/app/internal/document"
	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/internal/routemap"
	"rounds/solver"
	"rounds/widgets"
)

// unplanned returns the workspace of two places, for which no plan ever arrives.
func unplanned(t *testing.T) *Workspace {
	network := &job.Network{Places: []job.Place{{Name: "Yard"}, {Name: "Mill"}}, Costs: [][]float64{{0, 1}, {1, 0}}}
	book := &job.Book{Network: network, Current: job.Scenario{Setup: job.Setup{Sites: make([]job.Site, 2)}}}
	doc := document.New(book, document.Host{
		Post: func(func()) {},
		Solve: func(context.Context, *solver.Problem, solver.Options) (*solver.Result, error) {
			return nil, context.Canceled
		},
	})
	t.Cleanup(doc.Close)
	window := test.NewTempApp(t).NewWindow("")
	w := New(window.Canvas(), doc, routemap.NewLayout(network), nil, Actions{})
	doc.OnChanged = w.Refresh
	return w
}

// enterExample gives a field its example through the first row of a table, and checks that it arrives.
func enterExample[T any](
	t *testing.T, w *Workspace, table *widgets.Table, column int, f *field.Field[T], holder func(job.Setup) *T,
) {
	t.Helper()
	var want T
	f.Set(&want, fieldtest.Example(f.Value.Type))
	var err error
	if f.Value.Kind == field.YesNo {
		err = table.OnChecked([]int{0}, column, true)
	} else {
		err = table.OnEdited([]widgets.Edit{{Column: column, Text: edit.Entry(w.doc.Network(), f, &want)}})
	}
	if got := holder(w.doc.Setup()); err != nil || !f.Same(got, &want) {
		t.Errorf("%s is %v, %v", f.Header, f.Get(got), err)
	}
}

func TestEveryFieldOfASiteHasAColumn(t *testing.T) {
	w := unplanned(t)
	w.sites.chooser.toggleAll()
	// The column for Off says the opposite, "On".
	for _, f := range field.SitesFor(w.doc.Network()).Except(field.SiteOff) {
		title := f.Heading(w.doc.Network())
		column := slices.IndexFunc(w.sites.columns, func(c siteColumn) bool { return c.Title == title })
		if column < 0 {
			t.Fatalf("there is no column for %s", f.Header)
		}
		enterExample(t, w, w.sites.table, column, f, func(s job.Setup) *job.Site { return &s.Sites[0] })
	}
}

func TestAFieldOfASiteThatHasAValueIsOffered(t *testing.T) {
	w := unplanned(t)
	for _, f := range field.Sites.Except(field.SiteOff, field.SiteVisits) {
		w.edit(func(s *job.Setup) { f.Set(&s.Sites[0], fieldtest.Example(f.Value.Type)) })
		if !slices.Contains(w.sites.chooser.offered, f) {
			t.Errorf("%s is not offered", f.Header)
		}
	}
}

func TestEveryFieldOfAVehicleHasAColumn(t *testing.T) {
	w := unplanned(t)
	for _, name := range []string{"Pallets", "Volume", "Seats"} {
		if _, err := w.doc.AddLoad(name); err != nil {
			t.Fatal(err)
		}
	}
	w.Show(VehiclesTab)
	w.vehicles.chooser.toggleAll()
	for _, f := range field.Vehicles {
		column := slices.Index(w.vehicles.fields, f)
		enterExample(t, w, w.vehicles.table, column, f, func(s job.Setup) *solver.Vehicle { return &s.Vehicles()[0] })
	}
}
