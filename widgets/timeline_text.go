package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/internal/timeline"
)

var dayFont = font{small: true, bold: true}

// drawLabels draws all that changes with the plan, the selection or the view, but not with the pointer.
func (t *Timeline) drawLabels(s *sketch) {
	f := &t.frame
	if f.rows == 0 {
		return
	}
	t.drawAxis(s)
	rows := f.rowsInView()
	for row := rows.first; row < rows.end; row++ {
		// Text cannot be clipped, so a row that is partly out of view goes without.
		if strip := f.row(row); strip.y > f.plot.y-5 && strip.bottom() < f.plot.bottom()+5 {
			t.drawRowName(s, row)
			t.drawVisitNames(s, &t.scene.Rows[row], strip)
			t.drawBadges(s, &t.scene.Rows[row], strip)
		}
	}
	t.drawMarks(s)
	t.drawLane(s)
	t.drawKey(s)
}

func (t *Timeline) drawAxis(s *sketch) {
	const labelWidth = 38
	f := &t.frame
	for _, tick := range f.ticks() {
		label := boxAround(fyne.NewPos(f.x(tick.Minute), f.axis.centre().Y), labelWidth, f.axis.h)
		if label.x < f.axis.x-8 || label.right() > f.axis.right()+1 {
			continue
		}
		style := font{ink: s.faint, small: true, align: fyne.TextAlignCenter}
		if tick.Midnight {
			style.ink = s.ink
			style.bold = true
		}
		s.text(tick.Label, label, style)
		if tick.DaysLater != "" {
			s.text(tick.DaysLater, box{x: label.right() - 1, y: label.y - 3, w: 2 * labelWidth, h: label.h},
				font{ink: s.faint, small: true})
		}
	}
}

func (t *Timeline) drawRowName(s *sketch, row int) {
	f := &t.frame
	name := box{x: 4, y: f.row(row).y, w: f.plot.x - 8, h: f.rowHeight}
	day := t.scene.Rows[row].Day
	dayBox := name.cutLeft(f.dayWidth)
	isTop := name.y < f.plot.y+f.rowHeight-5
	if t.scene.SeveralDays() && (isTop || t.scene.Rows[row-1].Day != day) {
		style := dayFont
		style.ink = s.ink
		s.text(t.scene.DayName(day), dayBox, style)
	}
	name.cutLeft(11)
	s.badges(t.scene.Marks.WholeRoute(t.scene.Rows[row].Vehicle, day), &name)
	s.text(t.scene.VehicleName(row), name, font{ink: s.ink, small: true})
}

// drawMarks outlines the selected site's visits, and more boldly the selected stop.
func (t *Timeline) drawMarks(s *sketch) {
	for _, visit := range t.scene.Visits(t.site) {
		t.outline(s, visit, shape{edge: s.ink, width: 1})
	}
	if stop := t.selectedStop(); stop != None {
		t.outline(s, timeline.Visit{Row: t.selectedRow(), Stop: stop}, shape{edge: s.ink, width: 2})
	}
}

func (t *Timeline) outline(s *sketch, visit timeline.Visit, style shape) {
	f := &t.frame
	if block := f.visit(f.row(visit.Row), t.scene.Stop(visit)); block.w > 0 {
		style.radius = 2
		s.shape(block.inset(-style.width, -style.width).intersection(f.plot), style)
	}
}

func (t *Timeline) zoomButtons() []*widget.Button {
	return []*widget.Button{
		t.newToolButton(theme.ZoomInIcon(), t.zoomIn),
		t.newToolButton(theme.ZoomOutIcon(), t.zoomOut),
		t.newToolButton(theme.ZoomFitIcon(), t.fit),
	}
}

// drawOverlay draws the controls and what follows the pointer.
func (t *Timeline) drawOverlay(s *sketch) {
	f := &t.frame
	if f.rows == 0 {
		return
	}
	s.place(t.scroller.Scroll, f.plot)
	s.place(t.wheel, boxOf(s.Size()))
	corner := box{x: 2, w: f.axis.x, h: axisHeight - 1}
	for _, button := range t.buttons {
		s.place(button, corner.cutLeft(26))
	}

	if t.focused && !t.pointer.clicked {
		const help = "Arrows: other stops · Enter: the site's next visit · Page Up, Page Down, Home: zoom"
		s.fill(f.key, s.background)
		s.text(help, f.key.inset(6, 0), font{ink: s.ink, small: true})
		t.drawFocus(s)
	}
	if t.pointer.hand.carries() {
		t.drawCarrying(s, t.pointer.hand)
	}
	t.pointer.hit = f.hit(t.scene, t.pointer.at)
	if hit := t.pointer.hit; hit.Row != None {
		if hit.Activity == timeline.Visiting {
			t.outline(s, timeline.Visit{Row: hit.Row, Stop: hit.Stop}, shape{edge: s.faint, width: 1.5})
		}
		title, details := t.scene.Describe(hit)
		note{title: title, lines: details}.marked(t.scene.Mark(hit)).drawBeside(s, t.pointer.at)
	}
}

// newToolButton returns a button that leaves the focus with the timeline, unless the keyboard pressed it.
func (t *Timeline) newToolButton(icon fyne.Resource, action func()) *widget.Button {
	button := &widget.Button{Icon: icon, Importance: widget.LowImportance}
	button.OnTapped = func() {
		action()
		if c := t.canvas(); c != nil && c.Focused() != button {
			t.pointer.clicked = true
			t.focus(t)
		}
	}
	return button
}
