package rota

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"rounds/internal/field"
	"rounds/internal/when"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

func (r *reader) readDays() {
	r.readWeekdays()
	r.eachCell(role.Days, r.readListedDays)
	r.eachCell(role.ClosedDays, r.readClosedDays)
	r.eachCell(role.Patterns, r.readPatterns)
}

// eachCell reads the cells with content of the column with a role, and reports those that give an error.
func (r *reader) eachCell(held role.Column, read func(words when.Reader, text string, entry *Entry) error) {
	column := r.Column(held)
	if column == none {
		return
	}
	words := when.ReaderFor(r.Texts(column))
	for _, row := range r.rows {
		text := r.text(row, column)
		if text == "" {
			continue
		}
		if err := read(words, text, r.rota.Entries[row]); err != nil {
			r.doubt(row, column, err.Error())
			continue
		}
		r.rota.NamesDays = r.rota.NamesDays || strings.Trim(text, "0123456789") != ""
		r.rota.NumbersDays = r.rota.NumbersDays || words.ByNumber(text)
	}
}

func (r *reader) readListedDays(words when.Reader, text string, entry *Entry) error {
	schedule, err := words.Schedule(text)
	if err != nil || schedule.Days == 0 && schedule.Frequency.Days > when.PerDay && startsWithDigit(text) {
		_, err = when.ParseDays(text) // "3 days" is a length, and not "every 3 days"
		return cmp.Or(err, errNoDays(text))
	}
	if schedule.Days != 0 && entry.Days != 0 { // a column for each weekday has spoken too
		entry.Barred |= when.EveryDay &^ schedule.Days
		return nil
	}
	if entry.Days == 0 {
		entry.Schedule = schedule
	}
	entry.Listed = entry.Listed && !header.OnlyAllowsDays(r.HeaderText(r.Column(role.Days)))
	return nil
}

func startsWithDigit(text string) bool { return '0' <= text[0] && text[0] <= '9' }

func errNoDays(text string) error {
	return fmt.Errorf("%s is not understood as days. Write them like Mon, Wed or Mon-Fri.", report.Quote(text))
}

func (r *reader) readClosedDays(words when.Reader, text string, entry *Entry) error {
	schedule, err := words.Schedule(text)
	switch {
	case err == nil && schedule.Days != 0 && schedule.Listed:
		entry.Barred |= schedule.Days
	case err == nil && schedule.Days != 0: // "not Wed" says the same twice
		entry.Barred |= when.EveryDay &^ schedule.Days
	case !header.SaysNone(text):
		return errNoDays(text)
	}
	return nil
}

func (r *reader) readPatterns(words when.Reader, text string, entry *Entry) (err error) {
	entry.Patterns, err = words.Patterns(text)
	return err
}

// readWeekdays reads a column for each weekday, with ticks or with amounts. Hours have been read.
func (r *reader) readWeekdays() {
	all := r.ColumnsOf(role.Weekday)
	columns := all.Where(func(column int) bool { return !r.HoldsHours(column) })
	if len(columns) == 0 {
		return
	}
	// Among columns of hours, an empty one is a day on which all are closed.
	if len(columns) < len(all) && columns.All(func(column int) bool { return r.Content(column).Numbers == 0 }) {
		r.readTicksBesideHours(columns)
		return
	}

	r.rota.NamesDays = true
	amounts := !r.ofVehicles() && columns.Any(r.hasAmounts)
	refused := map[int]int{} // by row: the days that say no
	for _, column := range columns {
		weekday := cmp.Or(r.Weekdays[column], r.placeInWeek(all, column))
		load := r.loads(column, amounts)
		for _, row := range r.rows {
			entry := r.rota.Entries[row]
			entry.Loads[weekday-1] = load(row)
			switch {
			case entry.Loads[weekday-1] > 0 || r.isTicked(row, column):
				entry.Days |= when.Weekdays(weekday)
				entry.Listed = true
			case r.Text(row, column) != "":
				refused[row]++
			}
		}
	}
	for row, count := range refused {
		entry := r.rota.Entries[row]
		entry.Closed = entry.Closed || count == len(columns)
	}
}

// readTicksBesideHours opens the days that have a tick where the other days have hours.
func (r *reader) readTicksBesideHours(columns layout.Lines) {
	for _, column := range columns {
		for _, row := range r.rows {
			if weekday := r.Weekdays[column]; weekday != 0 && r.isTicked(row, column) {
				r.rota.Entries[row].Barred &^= when.Weekdays(weekday)
			}
		}
	}
}

// placeInWeek takes the columns whose headers name no weekday to run from Monday.
func (r *reader) placeInWeek(columns layout.Lines, column int) int {
	before := columns.Where(func(other int) bool { return other < column })
	return len(before)%len(Entry{}.Loads) + 1
}

func (r *reader) hasAmounts(column int) bool {
	return r.StatedUnit(column).OfLoad() || r.rows.Any(func(row int) bool {
		v := r.Value(row, column)
		return v.Class == value.Number && v.Number != 0 && v.Number != 1
	})
}

// loads returns the reader of a column's amounts, which gives 0 for any other cell.
func (r *reader) loads(column int, amounts bool) func(row int) float64 {
	if !amounts {
		return func(int) float64 { return 0 }
	}
	rows := r.rows.Where(func(row int) bool { return r.Value(row, column).Class == value.Number })
	r.fields.AdoptUnit(field.LoadUnit, r.Table, rows, column)
	if !r.fields.Commensurable(r.Table, rows, column, field.SiteLoad.Value.Type) {
		r.Printed[column] = true
		return func(int) float64 { return 0 }
	}
	read := r.fields.Values(r.Table, rows, column, field.SiteLoad.Value.Type)
	return func(row int) float64 {
		if r.Value(row, column).Class != value.Number {
			return 0
		}
		load, _ := read(row).(float64)
		return load
	}
}

// isTicked takes any number above 0 for a tick. Other words are one too, but get a warning.
func (r *reader) isTicked(row, column int) bool {
	cell := r.Shown(row, column)
	if yes, isAnswer := value.YesOrNo(cell); isAnswer {
		return yes
	}
	if v := value.Of(cell); v.Class == value.Number {
		return v.Number > 0
	}
	if _, err := when.ParseHours(cell.Text, false); errors.Is(err, when.ErrClosed) {
		return false
	}
	r.Printed[column] = true
	message := fmt.Sprintf("%s is neither a tick nor an amount, and is taken for a tick.", report.Quote(cell.Text))
	r.doubts.Note(report.Warning, r.At(row, column), message, "Enter x or an amount, or leave the cell empty.")
	return true
}
