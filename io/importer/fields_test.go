package importer_test

import (
	"fmt"
	"slices"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/io/importer"
)

// exampleCell returns the text for a field's example, among the places of abc.
func exampleCell(t field.Type) string {
	switch {
	case t.Kind == field.Place, t.Kind == field.End:
		return "B"
	case t.Notated():
		return `"` + t.Format(fieldtest.Example(t)) + `"`
	}
	return fmt.Sprint(fieldtest.Example(t))
}

func TestEveryFieldIsReadUnderItsHeader(t *testing.T) {
	for _, f := range field.Sites {
		list := "Site," + f.Header + "\nA," + exampleCell(f.Value.Type) + "\nB,\nC,"
		site := mustRead(t, files(abc, list), importer.Choices{}).Book.Current.Setup.Sites[0]
		if got := f.Get(&site); got != fieldtest.Example(f.Value.Type) {
			t.Errorf("%s of a site is %v", f.Header, got)
		}
	}
	for _, f := range field.Vehicles.Except(field.VehicleName) {
		list := "Vehicle," + f.Header + "\nRed," + exampleCell(f.Value.Type)
		vehicle := mustRead(t, files(abc, list), importer.Choices{Depot: "A"}).Book.Current.Setup.Fleet[0]
		if got := f.Get(&vehicle); got != fieldtest.Example(f.Value.Type) {
			t.Errorf("%s of a vehicle is %v", f.Header, got)
		}
	}
}

// A key that a column without a field has too would show here as a role that is listed twice.
func TestEveryFieldIsARoleThatCanBeChosen(t *testing.T) {
	for table, headers := range map[importer.Role][]string{
		importer.Sites:    field.Sites.Headers(),
		importer.Vehicles: field.Vehicles.Except(field.VehicleName).Headers(),
	} {
		var labels []string
		for _, role := range table.ColumnRoles() {
			if slices.Contains(labels, role.String()) {
				t.Errorf("%v has the role %v twice", table, role)
			}
			labels = append(labels, role.String())
		}
		for _, header := range headers {
			if !slices.Contains(labels, header) {
				t.Errorf("%s is not among %q", header, labels)
			}
		}
	}
}
