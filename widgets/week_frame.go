package widgets

import (
	"slices"
	"sort"

	"fyne.io/fyne/v2"

	"rounds/internal/job"
	"rounds/internal/week"
	"rounds/solver"
)

const (
	daysPerWeek      = 7
	weekHeaderHeight = 38
	// Cells share the room that there is, but get no smaller than this.
	narrowestCell, lowestCell = 84, 52
	// From wideCell on, a cell has room for the times of its stops and for the name of its tightest limit.
	wideCell = 166
	// cellSummaryHeight is the part of a cell above its stops, each of which takes cellLineHeight.
	cellSummaryHeight, cellLineHeight = 30, 16
)

// A weekFrame is the geometry of a week at one size and scroll position.
type weekFrame struct {
	// The days are named above body, and the vehicles left of it.
	body          box
	cellSize      fyne.Size
	rows, columns int
	offset        fyne.Position
}

func (f *weekFrame) cell(row, column int) box {
	return box{
		x: f.body.x + float32(column)*f.cellSize.Width - f.offset.X,
		y: f.body.y + float32(row)*f.cellSize.Height - f.offset.Y,
		w: f.cellSize.Width,
		h: f.cellSize.Height,
	}
}

func (f *weekFrame) dayHeading(column int) box {
	return box{x: f.cell(0, column).x, w: f.cellSize.Width, h: f.body.y}
}

func (f *weekFrame) vehicleHeading(row int) box {
	return box{y: f.cell(row, 0).y, w: f.body.x, h: f.cellSize.Height}
}

// at returns the row and the column at a point. Either is None over the headings, and may be past the last.
func (f *weekFrame) at(p fyne.Position) (row, column int) {
	row = None
	column = None
	if p.Y >= f.body.y {
		row = int((p.Y - f.body.y + f.offset.Y) / f.cellSize.Height)
	}
	if p.X >= f.body.x {
		column = int((p.X - f.body.x + f.offset.X) / f.cellSize.Width)
	}
	return row, column
}

func (f *weekFrame) inView() (rows, columns span) {
	rows.first, columns.first = f.at(fyne.NewPos(f.body.x, f.body.y))
	lastRow, lastColumn := f.at(fyne.NewPos(f.body.right(), f.body.bottom()))
	rows.end = min(lastRow+1, f.rows)
	columns.end = min(lastColumn+1, f.columns)
	return rows, columns
}

// arrange fits the frame and the scroll bars to a size.
func (w *Week) arrange(size fyne.Size) {
	const narrowestName, widestName, namePadding = 70, 130, 24
	f := &w.frame
	f.rows = len(w.grid.Problem.Vehicles)
	f.columns = len(w.grid.Days)

	nameWidth := float32(narrowestName)
	for _, vehicle := range w.grid.Problem.Vehicles {
		nameWidth = max(nameWidth, headerFont.measure(vehicle.Name).Width+namePadding)
	}
	f.body = boxOf(size)
	f.body.cutTop(weekHeaderHeight)
	f.body.cutLeft(min(nameWidth, widestName, max(size.Width/6, narrowestName)))
	f.cellSize.Width = float32(int(f.body.w) / max(f.columns, 1))
	if f.cellSize.Width < narrowestCell {
		// Since it must scroll anyway, it shows whole weeks if it can.
		weeks := max(int(f.body.w/narrowestCell)/w.daysAWeek(), 1)
		f.cellSize.Width = max(float32(int(f.body.w)/(weeks*w.daysAWeek())), narrowestCell)
	}
	f.cellSize.Height = max(float32(int(f.body.h)/max(f.rows, 1)), lowestCell)

	w.scroller.arrange(f.body, fyne.NewSize(float32(f.columns)*f.cellSize.Width, float32(f.rows)*f.cellSize.Height))
	f.offset = w.scroller.Offset
}

// daysAWeek returns the number of columns in a week.
func (w *Week) daysAWeek() int { return max(sort.SearchInts(w.grid.Days, daysPerWeek+1), 1) }

// reveal scrolls to a vehicle's row unless it is None, and to a day's column unless it is 0.
func (w *Week) reveal(vehicle, day int) {
	f := &w.frame
	part := box{x: f.offset.X, y: f.offset.Y}
	if vehicle != None {
		part.y = float32(vehicle) * f.cellSize.Height
		part.h = f.cellSize.Height
	}
	if column := slices.Index(w.grid.Days, day); column >= 0 {
		part.x = float32(column) * f.cellSize.Width
		part.w = f.cellSize.Width
	}
	w.scroller.reveal(part)
	w.Refresh()
}

// A cellLine is a visit that is named in a cell.
type cellLine struct {
	box
	job.Stop
	// stop is its number in the itinerary.
	stop int
	at   solver.Position
}

// lines returns the visits that there is room to name in a cell, and the box that is left for counting
// the others. The selected site is always among them.
func (w *Week) lines(cell week.Cell, b box) (lines []cellLine, others int64, rest box) {
	if cell.Route == nil {
		return nil, 0, box{}
	}
	for i, stop := range w.grid.Stops(cell.Route) {
		if stop.IsVisit() {
			at := solver.Position{Vehicle: cell.Route.Vehicle, Day: cell.Route.Day, Index: stop.Index()}
			lines = append(lines, cellLine{Stop: stop, stop: i, at: at})
		}
	}

	b = b.inset(3, 2)
	b.cutTop(cellSummaryHeight)
	if room := int(b.h / cellLineHeight); len(lines) > room {
		named := max(room-1, 1)
		selected := slices.IndexFunc(lines, func(line cellLine) bool { return line.Leg.To == w.site })
		lines[named-1] = lines[max(selected, named-1)]
		lines = lines[:named]
	}
	for i := range lines {
		lines[i].box = b.cutTop(cellLineHeight)
	}
	if b.h >= cellLineHeight {
		rest = b.cutTop(cellLineHeight)
	}
	return lines, cell.Route.Visits - int64(len(lines)), rest
}

// A weekHit is what lies at a point. The vehicle is None over the days' headings, the day is 0 over the
// vehicles', and the stop is None unless the point is on a visit's name.
type weekHit struct {
	vehicle, day, stop int
	area               box
	// visit is what stop stands for.
	visit Spot
}

// hit returns what is drawn at a point, and false if that is nothing.
func (w *Week) hit(p fyne.Position) (weekHit, bool) {
	f := &w.frame
	row, column := f.at(p)
	hit := weekHit{vehicle: row, stop: None}
	switch {
	case !boxOf(w.Size()).contains(p) || row >= f.rows || column >= f.columns || f.columns == 0:
		return hit, false
	case row == None && column == None:
		hit.area = box{w: f.body.x, h: f.body.y}
	case column == None:
		hit.area = f.vehicleHeading(row)
	case row == None:
		hit.day = w.grid.Days[column]
		hit.area = f.dayHeading(column)
	default:
		hit.day = w.grid.Days[column]
		hit.area = f.cell(row, column)
		lines, _, _ := w.lines(w.grid.Cell(row, hit.day), hit.area)
		if i := slices.IndexFunc(lines, func(line cellLine) bool { return line.contains(p) }); i >= 0 {
			hit.stop = lines[i].stop
			hit.area = lines[i].box
			hit.visit = Spot{Position: lines[i].at, Place: lines[i].Leg.To}
		}
	}
	return hit, true
}
