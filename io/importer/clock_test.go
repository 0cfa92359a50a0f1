package importer_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
)

// withColumns returns costs in km and a list in which A is the depot, and B and C have some cells.
func withColumns(headers, b, c string, others ...string) []importer.Source {
	list := "Site;Depot;" + headers + "\nA;yes\nB;;" + b + "\nC;;" + c
	return files(append([]string{"km" + abc, list}, others...)...)
}

func withFleet(fleet string) []importer.Source { return withColumns("Visits", "1", "1", fleet) }

// given writes the fields that have a value.
func given[T any](fields field.List[T], book *job.Book, holder *T) string {
	var parts []string
	for _, f := range fields {
		if written := f.Under(book.Current.Setup.Settings.Calendar()).Written(book.Network, holder); written != nil {
			parts = append(parts, fmt.Sprint(f.HeaderIn(book.Network), " ", written))
		}
	}
	return strings.Join(parts, ", ")
}

// siteRules writes what is asked at all sites but the first, and what drivers see of them.
func siteRules(book *job.Book) string {
	var list []string
	for v := range book.Current.Setup.Sites[1:] {
		list = append(list, given(field.Sites, book, &book.Current.Setup.Sites[v+1]))
	}
	if printed := book.Network.DetailHeaders; len(printed) > 0 {
		list = append(list, "printed "+strings.Join(printed, ", "))
	}
	return strings.Join(list, " | ")
}

func fleetRules(book *job.Book) string {
	var list []string
	for _, vehicle := range book.Current.Setup.Fleet {
		list = append(list, given(field.Vehicles.Except(field.VehicleName, field.VehicleDepot), book, &vehicle))
	}
	return strings.Join(list, " | ")
}

const noVisitsColumn = "There is no Visits column"

func TestHoursUnderManyHeaders(t *testing.T) {
	const want = "Visits 1, Hours 08:00-12:30 | Visits 1"
	var cases []readCase
	for headers, cells := range map[string]string{
		"Hours": "08:00-12:30", "Hours of operation": "8am to 12:30pm", "Opens;Closes": "8:00;12:30",
		"time_window_start;time_window_end": "0800;1230", "From;To": "8.00;12.30", "Open from;Open until": "8;12.3",
		"Anlieferzeiten": "8 - 12.30 Uhr", "Heure de début;Heure de fin": "8h;12h30",
		"Horario de entrega": "de 8 a 12:30", "Okno od;Okno do": "8:00;12:30", "Время работы": "с 8 до 12:30",
		"最早时间;最晚时间": "8:00;12:30", "tw_start;tw_end": "2027-03-01 08:00:00;2027-03-01 12:30:00",
	} {
		cases = append(cases, readCase{headers, withColumns(headers, cells, "-"), want, noVisitsColumn})
	}
	runReadCases(t, siteRules, cases)
}

func TestNumbersAsHours(t *testing.T) {
	const plain = "Visits 1, Hours 480-750 min | Visits 1"
	runReadCases(t, siteRules, []readCase{
		{"minutes by the header", withColumns("Visits;Hours (min)", "1;480-750", "1"), plain, ""},
		{"minutes by their size", withColumns("Ready time;Due date", "480;750", "0;0"), plain, "as minutes after"},
		{"in ranges", withColumns("Hours", "480-750", ""), plain, "as minutes after"},
		{"seconds", withColumns("Earliest;Latest", "28800;45000", ""), plain, "as seconds after"},
		{
			"decimal hours", withColumns("Opens;Closes", "8.5;17.25", "9;"),
			"Visits 1, Hours 08:30-17:15 | Visits 1, Hours 09:00-24:00", "hours with decimals",
		},
		{
			"times that lost their format", withColumns("Opens;Closes", "0.375;0.75", ""),
			"Visits 1, Hours 09:00-18:00 | Visits 1", "parts of a day",
		},
		{"hours of work", withColumns("Hours", "2.5", "3"), "Visits 1 | Visits 1 | printed Hours", "only passed on"},
	})
}

func TestHoursThatAreNotKeptAreNamedAndPrinted(t *testing.T) {
	runReadCases(t, siteRules, []readCase{
		{
			"one cell", withColumns("Hours", "8-12", "ring first"),
			"Visits 1, Hours 08:00-12:00 | Visits 1 | printed Hours", "cell C4: “ring first” is not understood",
		},
		{
			"one end", withColumns("Opens;Closes", "8:00;late", "8:00;12:00"),
			"Visits 1 | Visits 1, Hours 08:00-12:00 | printed Opens, Closes", "cell D3: “late” is not a time",
		},
		{
			"a negative number", withColumns("Opens", "-1", ""),
			"Visits 1 | Visits 1 | printed Opens", "cell C3: “-1” is not a time",
		},
		{"closed", withColumns("Hours", "closed", "24h"), "Visits 1, Off true | Visits 1", "B has no hours"},
		{
			"by weekday", withColumns("Hours", "Mo-Do 8-17, Fr 8-14, Sa 9-12", ""),
			"Visits 1, Hours 08:00-14:00, Days Mon-Fri | Visits 1 | printed Hours", "differ from day to day",
		},
		{
			"those of the pickup", withColumns("Pickup window;Delivery window", "6-7;9-10", ""),
			"Visits 1, Hours 09:00-10:00 | Visits 1 | printed Pickup window", "keep to the column “Pickup window”",
		},
		{
			"a break", withColumns("Lunch hours", "12:00-13:00", ""),
			"Visits 1 | Visits 1 | printed Lunch hours", "keep to the column “Lunch hours”",
		},
	})
}

func TestNumberedPickupsAreVisits(t *testing.T) {
	const want = "Visits 2, Hours 09:00-09:30, 15:00-15:30, Visit each window true | Visits 1, Hours 09:00-09:30"
	const ends = "Abholung 1 von;Abholung 1 bis;Abholung 2 von;Abholung 2 bis"
	runReadCases(t, siteRules, []readCase{
		{"by their ends", withColumns(ends, "9:00;9:30;15:00;15:30", "9:00;9:30"), want, "is a visit"},
		{"as ranges", withColumns("1st pickup;2nd pickup", "9-9:30;15-15:30", "9-9:30"), want, "is a visit"},
		{"as times", withColumns("Pickup 1;Pickup 2", "9:00;3 pm", "9:00"), want, "30 minutes later"},
		{
			"but numbered windows are a choice", withColumns("Window 1;Window 2", "9-10;15-16", ""),
			"Visits 1, Hours 09:00-10:00, 15:00-16:00 | Visits 1", "every site gets one",
		},
	})
}

func TestTimesAsExcelStoresThem(t *testing.T) {
	at := func(hours, minutes float64) float64 { return (60*hours + minutes) / 1440 }
	list := workbook(t, func(f *excelize.File) error {
		return errors.Join(
			f.MergeCell("Kunden", "C1", "D1"), f.MergeCell("Kunden", "E1", "F1"),
			formatted("Kunden", "C3", "H5", "h:mm")(f), formatted("Fahrzeuge", "B2", "D3", "[h]:mm")(f))
	}, "km", abcRows, "Kunden", rows{
		{nil, nil, "Abholung 1", nil, "Abholung 2"},
		{"Kunde", "Depot", "von", "bis", "von", "bis", "Standzeit", "Mindestabstand"},
		{"A", "ja"},
		{"B", nil, at(8, 10), at(9, 0), at(22, 0), 0, at(0, 20), at(1, 30)},
		{"C", nil, 0, at(2, 5)},
	}, "Fahrzeuge", rows{
		{"Fahrzeug", "Start", "Ende", "Max duration"},
		{"Nacht", at(22, 0), at(6, 0), at(7, 30)},
		{"Tag", at(6, 0), 1},
	})
	runReadCases(t, siteRules, []readCase{{
		"sites", list,
		"Visits 2, Visit minutes 20, Hours 08:10-09:00, 22:00-24:00, Visit each window true, Apart 90 | " +
			"Visits 1, Hours 00:00-02:05", "is a visit",
	}})
	runReadCases(t, fleetRules, []readCase{
		{"vehicles", list, "Shift 22:00-06:00, Max duration 450 | Shift 06:00-24:00", "is a visit"},
	})
}

func TestTimeApart(t *testing.T) {
	const want = "Visits 2, Apart 90 | Visits 2, Apart even"
	runReadCases(t, siteRules, []readCase{
		{"in cells", withColumns("Visits;Apart", "2;90m", "2;even"), want, ""},
		{"by the header", withColumns("Visits;Min gap (h)", "2;1,5", "2;even"), want, ""},
	})
}

func TestShifts(t *testing.T) {
	const day = "Shift 07:00-15:30"
	runReadCases(t, fleetRules, []readCase{
		{"one cell", withFleet("Van;Shift\nRed;7am-3:30pm"), day, ""},
		{"start and end", withFleet("Vehicle;Start;End\nRed;7:00;15:30"), day, ""},
		{"from and to make no leg", withFleet("Driver;From;To\nAnn;7:00;15:30"), day, ""},
		{"in German", withFleet("Fahrer;Schichtbeginn;Schichtende\nAnn;7.00;15.30"), day, ""},
		{"in minutes", withFleet("Van;Shift (min)\nRed;0-480"), "Shift 0-480 min", ""},
		{"a length", withFleet("Van;Shift\nRed;7.5"), "Max duration 450", "read as hours"},
		{"a number", withFleet("Van;Capacity;Shift\nRed;5;2"), "Capacity 5", "keep to the column “Shift”"},
		{"a name", withFleet("Van;Shift\nRed;early"), "", "cell B2: “early” is not understood"},
	})
}

func TestALimitOnTimeIsOneOnCostWhereThatSaysTheSame(t *testing.T) {
	const cost, duration = "Max cost 480", "Max duration 480"
	const depot, hours = "Site,Visits,Depot\nA,0,x\nB,1,\nC,1,", "Site,Visits,Depot,Hours\nA,0,x,\nB,1,,8-12\nC,1,,"
	runReadCases(t, fleetRules, []readCase{
		{"without a depot", files("min"+abc, "Van,Max duration\nRed,480"), cost, ""},
		{"without waiting", files("min"+abc, depot, "Van,Max time\nRed,8 h"), cost, ""},
		{"but not with hours", files("min"+abc, hours, "Van,Max time\nRed,8 h"), duration, ""},
		{"nor under its own header", files("min"+abc, depot, "Van,Max duration\nRed,480"), duration, ""},
		{"nor beside km", files("km"+abc, depot, "Van,Max hours\nRed,8"), duration, ""},
		{"a bare number is in the costs' unit", files("Hours"+abc, depot, "Van,Max duration\nRed,8"), duration, ""},
	})
}

// accepted reads some files again with the offer of the note that says something.
func accepted(t *testing.T, list []importer.Source, says string) *job.Book {
	t.Helper()
	result := mustRead(t, list, importer.Choices{})
	for _, note := range result.Notes {
		if note.Offer != nil && strings.Contains(note.Message, says) {
			return mustRead(t, list, importer.Choices{}.With(note.Offer)).Book
		}
	}
	t.Fatalf("no offer says %q:\n%s", says, notes(result))
	return nil
}

func TestOffersToReadAColumnOtherwise(t *testing.T) {
	for _, c := range []readCase{
		{
			"hours", withColumns("Aukiolo", "8:00-12:00", ""),
			"Visits 1, Hours 08:00-12:00 | Visits 1", "does not keep",
		},
		{
			"minutes", withColumns("Service;Hours", "10;8-12", ""),
			"Visits 1, Visit minutes 10, Hours 08:00-12:00 | Visits 1", "takes no time",
		},
		{
			"a rank", withColumns("Priority", "1", "3"),
			"Visits 1, Priority 3 | Visits 1, Priority 1", "is kept before",
		},
		{
			"a driver", withColumns("Visits;Driver", "1;Ann", "1", "Driver,Capacity\nAnn,5"),
			"Visits 1, Needs Ann | Visits 1", "does not keep",
		},
		{"an interval", withColumns("Frequency", "14", "28"), "Visits 2 | Visits 1", "days between visits"},
	} {
		if got := siteRules(accepted(t, c.files, c.says)); got != c.want {
			t.Errorf("%s gives %s, want %s", c.name, got, c.want)
		}
	}
}
