package widgets

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/timeline"
)

// The lane, under the rows, gathers the selected site's visits by all vehicles. It does not scroll
// with the rows, so it shows them all however many vehicles there are.

// laneVisits returns the visits in the lane. The gaps of several days would lie on top of each other,
// so where there are any it has one day's visits, and names that day.
func (t *Timeline) laneVisits() (visits []timeline.Visit, dayName string) {
	visits = t.scene.Visits(t.site)
	dayOf := func(visit timeline.Visit) int { return t.scene.Rows[visit.Row].Day }
	hasGaps := false
	for i := 1; i < len(visits); i++ {
		hasGaps = hasGaps || dayOf(visits[i-1]) == dayOf(visits[i])
	}
	if !hasGaps || !t.scene.SeveralDays() {
		return visits, ""
	}

	day := dayOf(visits[0])
	if slices.ContainsFunc(visits, func(visit timeline.Visit) bool { return dayOf(visit) == t.day }) {
		day = t.day
	}
	onOtherDay := func(visit timeline.Visit) bool { return dayOf(visit) != day }
	return slices.DeleteFunc(slices.Clone(visits), onOtherDay), t.scene.DayName(day)
}

func (p timelinePainter) paintLane() {
	f := &p.frame
	p.fill(box{y: f.lane.y, w: f.lane.right(), h: f.lane.h}, p.shaded)
	p.brush = p.within(f.lane)
	p.paintHours(f.lane)
	visits, _ := p.laneVisits()
	for _, visit := range visits {
		p.fill(f.visit(f.lane, p.scene.Stop(visit)), p.rowColor(p.colors, &p.scene.Rows[visit.Row]))
	}
}

func (t *Timeline) drawLane(s *sketch) {
	f := &t.frame
	whole := box{y: f.lane.y, w: f.lane.right(), h: f.lane.h}.inset(6, 0)
	if t.site < 0 || t.site >= len(t.scene.Network.Places) {
		s.text("Pick a site to see its hours, its visits and the gaps between them.", whole, font{ink: s.faint, small: true})
		return
	}

	visits, dayName := t.laneVisits()
	name := t.scene.Network.Label(t.site)
	if dayName != "" {
		name = dayName + " · " + name
	}
	// A long name may run on into the lane, as far as the first visit.
	whole.w = f.lane.x - whole.x
	free := f.lane.right()
	for _, visit := range visits {
		free = min(free, f.x(t.scene.Stop(visit).Starts))
	}
	whole.w = max(whole.w, free-whole.x) - 4
	s.text(name, whole, font{ink: s.ink, small: true, bold: true})

	if t.scene.SeveralDays() && dayName == "" {
		t.drawDays(s, visits)
		return
	}
	for i := 1; i < len(visits); i++ {
		t.drawGap(s, visits[i-1], visits[i])
	}
	if len(visits) == 1 {
		stop := t.scene.Stop(visits[0])
		t.drawAfter(s, english.TimeOfDay(stop.Starts), stop, f.lane.right())
	}
}

// drawGap writes the time from the start of one visit to that of the next on a line between them.
func (t *Timeline) drawGap(s *sketch, earlier, later timeline.Visit) {
	f := &t.frame
	left := max(f.visit(f.lane, t.scene.Stop(earlier)).right(), f.lane.x)
	right := min(f.x(t.scene.Stop(later).Starts), f.lane.right())
	room := box{x: left, y: f.lane.y, w: right - left, h: f.lane.h}.inset(2, 0)
	if room.w <= 0 {
		return
	}

	minutes, _ := t.scene.Gap(earlier, later)
	text := english.Duration(minutes)
	style := font{ink: s.ink, small: true, align: fyne.TextAlignCenter}
	if style.measure(text).Width > room.w && strings.Contains(text, " h ") {
		text = strings.TrimSuffix(text, " min")
	}
	line := box{x: room.x, y: room.centre().Y, w: room.w, h: 1}
	if spare := room.w - style.measure(text).Width; spare >= 0 {
		s.text(text, room, style)
		s.fill(line.cutLeft(spare/2-4), s.faint)
		line = line.cutRight(spare/2 - 4)
	}
	s.fill(line, s.faint)
}

// drawDays names the days of visits that each have a day to themselves. Those that are close together
// share a label.
func (t *Timeline) drawDays(s *sketch, visits []timeline.Visit) {
	const labelRoom = 70
	f := &t.frame
	visits = slices.Clone(visits)
	slices.SortStableFunc(visits, func(a, b timeline.Visit) int {
		return int(t.scene.Stop(a).Starts) - int(t.scene.Stop(b).Starts)
	})
	var days []string
	for i, visit := range visits {
		days = append(days, t.scene.DayName(t.scene.Rows[visit.Row].Day))
		next := f.lane.right()
		if i+1 < len(visits) {
			next = f.x(t.scene.Stop(visits[i+1]).Starts)
		}
		if stop := t.scene.Stop(visit); i+1 == len(visits) || next-f.x(stop.Leaves) >= labelRoom {
			t.drawAfter(s, strings.Join(days, ", "), stop, next)
			days = nil
		}
	}
}

// drawAfter writes beside a visit in the lane, no further than to x.
func (t *Timeline) drawAfter(s *sketch, text string, stop job.Stop, x float32) {
	lane := t.frame.lane
	left := t.frame.visit(lane, stop).right() + 4
	if right := min(x, lane.right()); left >= lane.x && left < right {
		s.text(text, box{x: left, y: lane.y, w: right - left, h: lane.h}, font{ink: s.ink, small: true})
	}
}
