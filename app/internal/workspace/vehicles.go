package workspace

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
	"rounds/widgets"
)

// A vehiclesPage has a row for each vehicle, and a column for each of field.Vehicles.
type vehiclesPage struct {
	*Workspace
	content fyne.CanvasObject

	table         *widgets.Table
	remove, alike *look.Button
}

func newVehiclesPage(w *Workspace) *vehiclesPage {
	p := &vehiclesPage{Workspace: w, table: widgets.NewTable()}
	p.table.OnEdited = p.onEdited
	p.table.OnChecked = p.onChecked
	p.table.OnSelected = func(rows []int) { look.SetEnabled(p.remove, len(rows) > 0) }
	p.remove = look.NewButton("Remove", theme.DeleteIcon(), func() {
		w.try(func(s *job.Setup) error { return edit.RemoveVehicles(s, p.table.SelectedRows()) })
	})
	p.alike = look.NewButton("Make all alike", nil, func() { w.edit(edit.EvenOut) })
	help := look.Caption("Type over a cell to give one vehicle its own name, depot or limit. " +
		"Where a limit is empty, the one on the Rules tab holds.")
	p.content = look.Column(help, p.table, container.NewHBox(p.remove, p.alike))
	return p
}

func (p *vehiclesPage) refresh() {
	network := p.doc.Network()
	fleet := edit.OwnVehicles(p.doc.Setup())
	var columns []widgets.Column
	for _, f := range field.Vehicles {
		columns = append(columns, fieldColumn(network, f))
	}
	p.table.SetData(widgets.TableData{
		Columns: columns,
		Rows:    len(fleet),
		Cell:    func(row, column int) widgets.Cell { return fieldCell(network, field.Vehicles[column], &fleet[row]) },
	})
	look.SetEnabled(p.remove, len(p.table.SelectedRows()) > 0)
	look.SetEnabled(p.alike, len(p.doc.Setup().Fleet) > 0)
}

func (p *vehiclesPage) onEdited(edits []widgets.Edit) error {
	return p.doc.Edit(func(s *job.Setup) error {
		for _, e := range edits {
			vehicle := edit.OwnVehicles(*s)[e.Row]
			if err := p.enter(field.Vehicles[e.Column], &vehicle, names.Clean(e.Text)); err != nil {
				return fmt.Errorf("%s: %w", vehicle.Name, err)
			}
			if err := edit.SetVehicle(s, e.Row, vehicle); err != nil {
				return err
			}
		}
		return nil
	})
}

func (p *vehiclesPage) enter(f *field.Vehicle, vehicle *solver.Vehicle, text string) error {
	if f == field.VehicleDepot && text == "" && vehicle.Depot != solver.NoDepot {
		// Either every vehicle has a depot or none has.
		return errors.New("Type the name of the place where it starts.")
	}
	return edit.Enter(p.doc.Network(), f, vehicle, text)
}

func (p *vehiclesPage) onChecked(rows []int, column int, checked bool) error {
	return p.doc.Edit(func(s *job.Setup) error {
		for _, row := range rows {
			vehicle := edit.OwnVehicles(*s)[row]
			field.Vehicles[column].Set(&vehicle, checked)
			if err := edit.SetVehicle(s, row, vehicle); err != nil {
				return err
			}
		}
		return nil
	})
}
