package widgets

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/timeline"
	"rounds/solver"
)

// The lane, under the rows, gathers the selected site's visits by all vehicles. It does not scroll
// with the rows, so it shows them all however many vehicles there are.

// labelGap is the room between a visit and its label.
const labelGap = 4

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
		const hint = "Pick a site to see its hours, its visits and the gaps between them."
		s.text(hint, whole, font{ink: s.faint, small: true})
		return
	}

	visits, dayName := t.laneVisits()
	name := t.scene.Network.Label(t.site)
	if dayName != "" {
		name = dayName + " · " + name
	}
	if len(visits) == 0 && t.scene.Problem.Places[t.site].Visits > 0 {
		name += " gets no visit"
		if t.scene.Day > 0 {
			name += " on " + t.scene.DayName(t.scene.Day)
		}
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
		t.drawAfter(s, english.TimeOfDay(stop.Starts), stop)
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
	f := &t.frame
	visits = slices.Clone(visits)
	slices.SortStableFunc(visits, func(a, b timeline.Visit) int {
		return cmp.Compare(t.scene.Stop(a).Starts, t.scene.Stop(b).Starts)
	})
	var days solver.DaySet
	for i, visit := range visits {
		days |= solver.NewDaySet(t.scene.Rows[visit.Row].Day)
		var names []string
		for day := range days.All() {
			names = append(names, t.scene.DayName(day))
		}
		label := strings.Join(names, ", ")

		stop := t.scene.Stop(visit)
		labelEnds := f.visit(f.lane, stop).right() + font{small: true}.measure(label).Width + 2*labelGap
		if i+1 == len(visits) || labelEnds <= f.x(t.scene.Stop(visits[i+1]).Starts) {
			t.drawAfter(s, label, stop)
			days = 0
		}
	}
}

// drawAfter writes beside a visit in the lane.
func (t *Timeline) drawAfter(s *sketch, text string, stop job.Stop) {
	room := t.frame.lane
	if left := t.frame.visit(room, stop).right() + labelGap; left >= room.x && left < room.right() {
		room.cutLeft(left - room.x)
		s.text(text, room, font{ink: s.ink, small: true})
	}
}
