package rota

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"rounds/internal/when"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
	"rounds/solver"
)

// A source is a column of ranges, or the columns of the two ends of one. Either end may be none.
type source struct {
	ranges, opens, closes int
	// weekday is the one that it is about, or 0 for all.
	weekday int
	call    bool
	words   when.Reader
}

func (s source) columns() layout.Lines {
	return layout.Lines{s.ranges, s.opens, s.closes}.Where(func(column int) bool { return column != none })
}

// findSources pairs each column of openings with the next of closings that is about the same day.
func (r *reader) findSources() []source {
	var sources []source
	for _, column := range r.Columns {
		s := source{ranges: none, opens: none, closes: none, weekday: r.Weekdays[column]}
		switch held := r.Roles[column]; {
		case held == role.Opens:
			s.opens = column
		case held == role.Closes:
			s.closes = column
		case held.GivesHours(), held == role.Weekday && r.HoldsHours(column):
			s.ranges = column
			s.words = when.ReaderFor(r.Texts(column))
		default:
			continue
		}
		s.call = !r.ofVehicles() && r.Timing(role.Sites, column).Call

		completes := func(other source) bool {
			lacksIt := s.opens != none && other.opens == none || s.closes != none && other.closes == none
			return lacksIt && other.ranges == none && other.weekday == s.weekday
		}
		if i := slices.IndexFunc(sources, completes); i >= 0 {
			sources[i].opens = max(sources[i].opens, s.opens)
			sources[i].closes = max(sources[i].closes, s.closes)
		} else {
			sources = append(sources, s)
		}
	}
	return sources
}

// An opening is what the sources of one row say, before it is made into hours for all days.
type opening struct {
	// windows goes by weekday, with 0 for all. An entry without windows is open all day.
	windows map[int][]solver.Window
	// week is from a cell that names weekdays itself.
	week when.Week
	// closed says that some cell says so, and given locates the first with content.
	closed bool
	given  report.Location
}

func (r *reader) readHours() {
	sources := r.findSources()
	var columns layout.Lines
	for _, s := range sources {
		columns = append(columns, s.columns()...)
	}
	clock := r.settleClock(columns)

	narrowed := r.log.Series()
	for _, row := range r.rows {
		entry := r.rota.Entries[row]
		o := &opening{windows: map[int][]solver.Window{}}
		for _, s := range sources {
			if r.readSource(o, row, s, clock) && s.call {
				entry.Calls++
			}
		}

		week := o.byWeekday()
		if len(week) == 0 {
			entry.Hours = solver.NewHours(o.windows[0]...)
			entry.Closed = o.closed && len(o.windows) == 0
			continue
		}
		hours, days, exact := week.Common()
		entry.Hours = hours
		entry.Barred = when.EveryDay &^ days
		if !exact {
			for _, column := range columns {
				r.Printed[column] = true
			}
			message := fmt.Sprintf("These hours differ from day to day. The plan keeps to %s on %s, which fits them.",
				cmp.Or(when.FormatHours(hours), "any time"), when.FormatDays(days, solver.Calendar{}))
			narrowed.Note(report.Warning, o.given, message, "To plan with other hours, give one set for all days.")
		}
	}
}

func (o *opening) byWeekday() when.Week {
	week := when.Week{}
	for weekday, windows := range o.windows {
		if weekday != 0 {
			week[weekday] = solver.NewHours(windows...)
		}
	}
	if len(week) == 0 {
		return o.week
	}
	return week
}

// readSource adds what a source says in a row, and reports whether that is a range.
func (r *reader) readSource(o *opening, row int, s source, c clock) bool {
	text, column := r.sourceText(row, s, c)
	if text == "" {
		return false
	}
	o.given = cmp.Or(o.given, r.At(row, column))

	hours, err := r.parseHours(text, c)
	if yes, isAnswer := value.YesOrNo(r.Shown(row, column)); err != nil && isAnswer && s.weekday != 0 {
		if !yes {
			return false
		}
		err = nil // a tick among the hours of the other days
	}
	switch {
	case errors.Is(err, when.ErrClosed):
		o.closed = true
	case err == nil:
		o.windows[s.weekday] = append(o.windows[s.weekday], hours.Windows()...)
		return hours != solver.Hours{}
	case s.ranges == none:
		r.doubtEnds(row, s, c)
	default:
		week, ok := s.words.Week(text)
		if !ok || o.week != nil {
			r.doubt(row, column, err.Error())
			return false
		}
		o.week = week
	}
	return false
}

func (r *reader) parseHours(text string, c clock) (solver.Hours, error) {
	if !r.ofVehicles() {
		return when.ParseHours(text, c.isPlain())
	}
	shift, err := when.ParseShift(text, c.isPlain())
	if shift == (solver.Window{}) {
		return solver.Hours{}, err
	}
	return solver.NewHours(shift), err
}

// sourceText returns what a source says in a row as one text, and the first column with content.
func (r *reader) sourceText(row int, s source, c clock) (text string, column int) {
	if s.ranges != none {
		if s.call && r.IsTimeOfDay(row, s.ranges) {
			return r.appointment(row, s.ranges), s.ranges
		}
		return c.rangesText(r.text(row, s.ranges)), s.ranges
	}

	opens, closes := r.timeText(row, s.opens, c), r.timeText(row, s.closes, c)
	isWhole := func(text string) bool { // "closed" or "24h", in either cell
		_, err := when.ParseHours(text, false)
		return text != "" && (err == nil || errors.Is(err, when.ErrClosed))
	}
	switch {
	case opens == "" && closes == "":
		return "", none
	case opens == "0" && closes == "0": // as programs write no hours
		return "", none
	case isWhole(opens) && (closes == "" || closes == opens):
		return opens, s.opens
	case isWhole(closes) && opens == "":
		return closes, s.closes
	case closes == "":
		return "from " + opens, s.opens
	case opens == "":
		return "until " + closes, s.closes
	}
	return opens + " - " + closes, s.opens
}

// appointment makes a range of a numbered visit that has only a time, which no plan could hit exactly.
func (r *reader) appointment(row, column int) string {
	const leeway = 30 // minutes
	text := asWritten.timeText(r.Shown(row, column))
	at, err := when.ParseTime(text)
	if err != nil {
		return text
	}
	hours := timeOfDay(at) + "-" + timeOfDay(at+leeway)
	if !r.hasAppointments {
		r.hasAppointments = true
		const format = "A visit with only one time may start up to %d minutes later, so this is read as %s."
		message := fmt.Sprintf(format, leeway, hours)
		r.log.Warn(r.At(row, column), message, "For more or less leeway, write a range.")
	}
	return hours
}

func (r *reader) timeText(row, column int, c clock) string {
	if column == none {
		return ""
	}
	return c.timeText(r.Shown(row, column))
}

// doubtEnds reports the end of a range that is no time, or else that the two make no range.
func (r *reader) doubtEnds(row int, s source, c clock) {
	for _, column := range s.columns() {
		r.Printed[column] = true
	}
	for _, column := range s.columns() {
		text := r.timeText(row, column, c)
		isMinutes := c.isPlain() && r.Value(row, column).Class == value.Number
		if _, err := when.ParseTime(text); err != nil && text != "" && !isMinutes {
			r.doubt(row, column, err.Error())
			return
		}
	}
	message := fmt.Sprintf("%s to %s is no range of time.",
		report.Quote(r.text(row, s.opens)), report.Quote(r.text(row, s.closes)))
	r.doubt(row, s.columns().Last(), message)
}
