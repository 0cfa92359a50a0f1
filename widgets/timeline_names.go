package widgets

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/timeline"
)

const (
	// leastLabelWidth is the least room in which anything is written.
	leastLabelWidth = 17
	nameLineHeight  = 13
)

// leastNameWidths has, by its number of lines, the least room for a name that has to be cut short.
var leastNameWidths = [...]float32{1: 70, 2: 48}

// drawVisitNames names a row's visits where there is room. If all are wide enough, those that have no
// room for a name get their number in the list of stops.
func (t *Timeline) drawVisitNames(s *sketch, row *timeline.Row, strip box) {
	f := &t.frame
	if len(row.Stops) == 0 {
		note := strip
		note.cutLeft(min(max(f.x(row.Shift.Opens)-strip.x, 0), strip.w/2) + 8)
		s.text("stays at home", note, font{ink: s.faint, small: true})
		return
	}

	numbered := !slices.ContainsFunc(row.Stops, func(stop job.Stop) bool {
		return stop.IsVisit() && (stop.Leaves-stop.Starts)*f.minuteWidth < leastLabelWidth
	})
	stops := f.stopsInView(row)
	for i := stops.first; i < stops.end; i++ {
		if row.Stops[i].IsVisit() {
			t.drawWait(s, row.Stops[i], strip)
			t.drawVisitName(s, row, i, strip, numbered)
		}
	}
}

// aboveTrack returns the room for text over a drive or a wait.
func (t *Timeline) aboveTrack(strip box, from, to float64) box {
	room := t.frame.during(strip, from, to).intersection(strip).inset(3, rowMargin-1)
	room.cutBottom(2 * trackHeight)
	return room
}

func (t *Timeline) drawWait(s *sketch, stop job.Stop, strip box) {
	room := t.aboveTrack(strip, stop.Arrives, stop.Starts)
	if room.w < leastLabelWidth {
		return
	}
	style := font{ink: s.faint, small: true, align: fyne.TextAlignCenter}
	if text := "wait " + english.Duration(stop.Wait()); style.measure(text).Width <= room.w {
		s.text(text, room, style)
	}
}

// drawVisitName writes a name on its visit or, if it fits better there, above the drive that follows.
func (t *Timeline) drawVisitName(s *sketch, row *timeline.Row, i int, strip box, numbered bool) {
	f := &t.frame
	stop := row.Stops[i]
	block := f.visit(strip, stop).intersection(strip)
	beside := t.aboveTrack(strip, stop.Leaves, row.Stops[min(i+1, len(row.Stops)-1)].Arrives)
	on := block.inset(3, 0)
	if block.w <= 0 || max(block.w, beside.w) < leastLabelWidth {
		return
	}

	name := t.scene.Network.Label(stop.Leg.To)
	style := font{ink: inkOn(t.visitColor(s.colors, row, stop)), small: true}
	linesOn, wholeOn := nameLines(name, on)
	linesBeside, wholeBeside := nameLines(name, beside)
	if wholeOn || len(linesOn) > 0 && !wholeBeside {
		drawLines(s, linesOn, on, style)
		return
	}
	drawLines(s, linesBeside, beside, font{ink: s.faint, small: true})
	if number := english.Count(stop.Order); numbered && style.measure(number).Width+2 <= block.w {
		style.align = fyne.TextAlignCenter
		s.text(number, block, style)
	}
}

// nameLines returns a name on one line or two, and whether all of it fits in a box. It returns none if
// too little would be left to read.
func nameLines(name string, room box) (lines []string, whole bool) {
	style := font{small: true}
	lines = []string{name}
	if wrapped := style.wrap(name, room.w); len(wrapped) > 1 && room.h >= 2*nameLineHeight {
		lines = []string{wrapped[0], strings.Join(wrapped[1:], " ")}
	}
	whole = !slices.ContainsFunc(lines, func(line string) bool { return style.measure(line).Width > room.w })
	if !whole && room.w < leastNameWidths[len(lines)] {
		return nil, false
	}
	return lines, whole
}

// drawLines writes in the middle of a box's height.
func drawLines(s *sketch, lines []string, room box, style font) {
	room.cutTop((room.h - float32(len(lines))*nameLineHeight) / 2)
	for _, line := range lines {
		s.text(style.abbreviate(line, room.w), room.cutTop(nameLineHeight), style)
	}
}
