package cli

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math"
	"strconv"

	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// An inspection is what inspect --json prints, apart from the costs.
type inspection struct {
	Places      []object         `json:"places"`
	Vehicles    []object         `json:"vehicles"`
	Unit        string           `json:"unit"`
	Scenarios   []string         `json:"scenarios"`
	CostOptions []string         `json:"cost_options"`
	Tables      []inspectedTable `json:"tables"`
	Warnings    []string         `json:"warnings"`
}

// An object is a JSON object whose members keep their order.
type object []member

type member struct {
	key   string
	value any
}

func (o *object) add(key string, value any) { *o = append(*o, member{key, value}) }

func (o object) MarshalJSON() ([]byte, error) {
	text := []byte{'{'}
	for i, m := range o {
		value, err := json.Marshal(m.value)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = fmt.Appendf(text, "%q:%s", m.key, value)
	}
	return append(text, '}'), nil
}

type inspectedTable struct {
	ID      string            `json:"id"`
	Range   string            `json:"range"`
	Role    string            `json:"role"`
	Summary string            `json:"summary"`
	Columns []inspectedColumn `json:"columns"`
}

type inspectedColumn struct {
	Letter string `json:"letter"`
	Header string `json:"header"`
	Role   string `json:"role"`
}

// writeInspection streams the costs, which may number 25 million, after the rest.
// A failed write shows when w is flushed.
func writeInspection(w *bufio.Writer, read *importer.Result, setup job.Setup) error {
	problem := setup.Problem(read.Book.Network)
	head, err := json.Marshal(newInspection(read, setup))
	if err != nil {
		return err
	}
	buffer := append(head[:len(head)-1], `,"costs":[`...)
	for u := range problem.Places {
		if u > 0 {
			buffer = append(buffer, ',')
		}
		buffer = appendCosts(buffer, problem, u)
		_, _ = w.Write(buffer)
		buffer = buffer[:0]
	}
	_, _ = w.Write(append(buffer, "]}\n"...))
	return nil
}

// appendCosts appends the costs from one place, with its repeat cost on the diagonal.
func appendCosts(buffer []byte, problem *solver.Problem, from int) []byte {
	separator := byte('[')
	for to := range problem.Places {
		buffer = append(buffer, separator)
		separator = ','
		if cost := problem.LegCost(solver.Leg{From: from, To: to}); math.IsInf(cost, 1) {
			buffer = append(buffer, "null"...)
		} else {
			buffer = strconv.AppendFloat(buffer, cost, 'f', -1, 64)
		}
	}
	return append(buffer, ']')
}

func newInspection(read *importer.Result, setup job.Setup) inspection {
	network := read.Book.Network
	out := inspection{
		Unit:        network.Unit,
		Scenarios:   []string{},
		CostOptions: append([]string{}, read.CostOptions...),
		Tables:      []inspectedTable{},
		Warnings:    withFlags(noteWarnings(read.Notes)),
	}
	setup = setup.InForce(network)
	isDepot := edit.DepotSet(setup)
	for v, site := range setup.Sites {
		out.Places = append(out.Places, inspectPlace(network, network.Places[v], site, isDepot[v]))
	}
	for _, vehicle := range setup.Fleet {
		out.Vehicles = append(out.Vehicles, inspectVehicle(network, vehicle))
	}
	for _, scenario := range read.Book.Scenarios {
		out.Scenarios = append(out.Scenarios, scenario.Name)
	}
	for _, table := range read.Tables {
		out.Tables = append(out.Tables, inspectTable(table))
	}
	return out
}

func inspectPlace(network *job.Network, place job.Place, site job.Site, isDepot bool) object {
	o := object{{"name", place.Name}, {field.SiteVisits.Key, site.Visits}, {field.SiteDepot.Key, isDepot}}
	// The repeat cost is on the diagonal of the costs.
	addFields(&o, network, field.Sites.Except(field.SiteVisits, field.SiteDepot, field.SiteRepeatCost), &site)

	switch {
	case math.IsNaN(place.X) || math.IsNaN(place.Y):
	case network.Coordinates == job.Planar:
		o.add("x", place.X)
		o.add("y", place.Y)
	case network.Coordinates == job.Geographic:
		o.add("latitude", place.Y)
		o.add("longitude", place.X)
	}

	details := map[string]string{}
	for i, detail := range place.Details {
		if detail != "" {
			details[network.DetailHeaders[i]] = detail
		}
	}
	if len(details) > 0 {
		o.add("details", details)
	}
	return o
}

func inspectVehicle(network *job.Network, vehicle solver.Vehicle) object {
	o := object{
		{field.VehicleName.Key, vehicle.Name},
		{field.VehicleDepot.Key, field.VehicleDepot.Written(network, &vehicle)},
	}
	addFields(&o, network, field.Vehicles.Except(field.VehicleName, field.VehicleDepot), &vehicle)
	return o
}

// addFields adds those fields that are not empty.
func addFields[T any](o *object, network *job.Network, fields field.List[T], holder *T) {
	for _, f := range fields {
		if value := f.Written(network, holder); value != nil {
			o.add(f.Key, value)
		}
	}
}

func inspectTable(table importer.Table) inspectedTable {
	inspected := inspectedTable{
		ID:      table.ID,
		Range:   table.Where.Cell,
		Role:    roleWord(table.Role.String()),
		Summary: table.Summary,
		Columns: make([]inspectedColumn, len(table.Columns)),
	}
	for i, column := range table.Columns {
		role := roleWord(column.Role.String())
		inspected.Columns[i] = inspectedColumn{Letter: column.Letter, Header: column.Header, Role: role}
	}
	return inspected
}
