package importer_test

import (
	"fmt"
	"strings"
	"testing"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// week writes a book's calendar, and what is asked at its sites.
func week(book *job.Book) string {
	calendar := given(field.List[job.Settings]{field.PlanDays, field.Weeks}, book, &book.Current.Setup.Settings)
	return calendar + ": " + siteRules(book)
}

const proposed = "speaks of days"

func TestASheetOfDaysProposesItsCalendar(t *testing.T) {
	const monThu = "Days Mon-Fri: Visits 2, Days Mon, Thu | Visits 1"
	with := func(headers, b, c, want string) readCase {
		return readCase{headers, withColumns(headers, b, c), want, proposed}
	}
	runReadCases(t, week, []readCase{
		with("Collection days", "Monday and Thursday", "", monThu),
		with("Liefertage", "Mo+Do", "", monThu),
		with("Días de visita", "Lu, Ju", "", monThu),
		with("Cleaning days", "M/Th", "", monThu),
		with("Mon;Tue;Wed;Thu", "x;;;✓", "", monThu),
		with("L;M;X;J;V", "1;0;0;1;0", "", monThu),
		with("Frequency", "Mon, Thu", "weekly", monThu),
		with("Mo;Di;Mi", "12;0;7,5", ";x", "Days Mon-Wed: "+
			"Visits 2, Days Mon, Wed, Load on Mon 12, Load on Wed 7.5 | Visits 1, Days Tue"),
		with("Delivery days", "Sat", "daily", "Days Mon-Sat: Visits 1, Days Sat | Visits 6"),
		with("Delivery days", "Mon/Thu or Tue/Fri", "not Mon", "Days Mon-Fri: "+
			"Visits 2, Day patterns Mon+Thu | Tue+Fri | Visits 1, Days Tue-Sun"),
		with("Open days", "Mon-Thu", "", "Days Mon-Fri: Visits 1, Days Mon-Thu | Visits 1"),
		with("Visits;Excluded days", "2;Mon", "1;none", "Days Mon-Fri: Visits 2, Days Tue-Sun | Visits 1"),
		with("Visits;Days", "1;1, 3", "1;4", "Days 4: Visits 1, Days 1, 3 | Visits 1, Days 4"),
		with("Frequency", "2x week", "twice a month", "Days Mon-Fri, Weeks 2: Visits 4 | Visits 1"),
		with("Turnus;Tag", "14-tägig;Di", "monatlich", "Days Mon-Fri, Weeks 4: Visits 2, Days Tue | Visits 1"),
		with("Visits per week", "0.5", "2", "Days Mon-Fri, Weeks 2: Visits 1 | Visits 4"),
		with("Interval (days)", "7", "30", "Days Mon-Fri, Weeks 4: Visits 4 | Visits 1"),
		with("Visit every (weeks)", "1", "3", "Days Mon-Fri, Weeks 3: Visits 3 | Visits 1"),
		{"of vehicles", withFleet("Van;Working days\nRed;Tue-Thu"), "Days Tue-Thu: Visits 1 | Visits 1", proposed},
	})
}

func TestWhatIsNotKeptOfDaysIsSaid(t *testing.T) {
	runReadCases(t, week, []readCase{
		{
			"a frequency", withColumns("Frequency", "weekly", "on call"),
			"Days Mon-Fri: Visits 1 | Visits 1 | printed Frequency", "cell C4: “on call” is not understood",
		},
		{
			"a day", withColumns("Delivery days", "Mon", "market day"),
			"Days Mon-Fri: Visits 1, Days Mon | Visits 1 | printed Delivery days", "cell C4: “market day” is not",
		},
		{
			"too rare", withColumns("Frequency", "weekly", "quarterly"),
			"Days Mon-Fri, Weeks 8: Visits 8 | Visits 1", "was rounded: C gets 1 visit",
		},
		{
			"no day", withColumns("Mon;Tue", "x;no", "no;no"),
			"Days Mon: Visits 1, Days Mon | Visits 1, Off true", "C has no hours or no day",
		},
	})
}

func TestVisitsAreCountedOverTheChosenCalendar(t *testing.T) {
	calendar := job.Settings{Days: job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5)), Weeks: 4}.Calendar()
	for cells, want := range map[[3]string]string{
		{"Visits", "2", "3"}:                     "Visits 2 | Visits 3",
		{"Visits per week", "2", "0"}:            "Visits 8 | ",
		{"Days per week", "2", "1"}:              "Visits 8 | Visits 4",
		{"Monthly visits", "2", "1"}:             "Visits 2 | Visits 1",
		{"Frequency", "daily", "fortnightly"}:    "Visits 20 | Visits 2",
		{"Delivery days", "Mon, Sat", "Tue 2"}:   "Visits 4, Days Mon, Sat | Visits 1, Days Tue 2",
		{"Visits per day;Days", "2;Mon", "1;Fr"}: "Visits 8, Days Mon | Visits 4, Days Fri",
	} {
		book := mustRead(t, withColumns(cells[0], cells[1], cells[2]), importer.Choices{Calendar: calendar}).Book
		if got := week(book); got != "Days Mon-Fri, Weeks 4: "+want {
			t.Errorf("%q gives %s, want %s", cells, got, want)
		}
	}
}

func TestPlainCountsAreOnlyOfferedACalendar(t *testing.T) {
	many := "Site,Depot,X,Y,Visits\nYard,yes,0,0,"
	for i := range 12 {
		many += fmt.Sprintf("\nShop %d,,%d,1,2", i, i)
	}
	for _, c := range []readCase{
		{"per week", withColumns("Visits per week", "6", "1"), "Days Mon-Sat: Visits 6", "are per week"},
		{"per month", withColumns("Visits/month", "2", "1"), "Days Mon-Fri, Weeks 4: Visits 2", "are per month"},
		{"of many sites", files(many), "Days Mon-Fri: Visits 2", "If they are per week"},
	} {
		settings := mustRead(t, c.files, importer.Choices{}).Book.Current.Setup.Settings
		if settings != (job.Settings{}) {
			t.Errorf("%s has the settings %+v", c.name, settings)
		}
		if got := week(accepted(t, c.files, c.says)); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s gives %s", c.name, got)
		}
	}
}
