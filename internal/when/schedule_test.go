package when

import (
	"fmt"
	"testing"

	"rounds/solver"
)

func TestFrequencies(t *testing.T) {
	for want, texts := range map[Frequency][]string{
		{1, 1}: {"daily", "every day", "täglich", "1x per day", "ежедневно", "每天"},
		{2, 1}: {"twice daily", "2x täglich", "2 per day"},
		{1, 7}: {
			"weekly", "once a week", "1/wk", "every week", "wöchentlich", "hebdomadaire", "raz w tygodniu",
			"раз в неделю", "haftada bir", "每周一次", "every 7 days",
		},
		{2, 7}: {
			"2x week", "twice weekly", "2 times per week", "2/week", "weekly x2", "2 days a week", "2 p/w",
			"2x wöchentlich", "zweimal die Woche", "2-mal pro Woche", "deux fois par semaine", "2 veces a la semana",
			"due volte alla settimana", "2 keer per week", "2 vezes por semana", "2 razy w tygodniu", "2 раза в неделю",
			"haftada 2 kez", "2 kali seminggu", "每周两次", "週2回",
		},
		{0.5, 7}: {"0.5 per week", "0,5x pro Woche"},
		{1, 14}: {
			"fortnightly", "every other week", "every 2 weeks", "every 2nd week", "2-weekly", "14 days", "14-tägig",
			"alle 2 Wochen", "tous les 15 jours", "quincenal", "co 2 tygodnie", "1 раз в 2 недели", "1x per 2 weken",
			"2 haftada bir", "每两周一次",
		},
		{2, 28}: {"Twice a month", "2x monatlich", "2 fois par mois"},
		{1, 28}: {"monthly", "every 4 weeks", "every 30 days", "mensual"},
		{1, 91}: {"quarterly", "every 91 days"},
	} {
		for _, text := range texts {
			if got, err := ReaderFor(nil).Schedule(text); got != (Schedule{Frequency: want}) || err != nil {
				t.Errorf("%q gives %+v, %v; want %v", text, got, err, want)
			}
		}
	}
	// The first can mean two things, and the second is a range.
	for _, text := range []string{"bimonthly", "2-3 times a week", "on call", "every 0 days", "twice"} {
		if got, err := ReaderFor(nil).Schedule(text); err == nil {
			t.Errorf("%q gives %+v", text, got)
		}
	}
}

func TestSchedules(t *testing.T) {
	for text, want := range map[string]Schedule{
		"Mon, Thu":             {Days: Weekdays(1, 4), Listed: true},
		"Mon-Wed, not Tue":     {Days: Weekdays(1, 3), Listed: true},
		"Mon or Thu":           {Days: Weekdays(1, 4)},
		"Mon, Tue or Thu":      {Days: Weekdays(1, 2, 4)},
		"not Sun":              {Days: Weekdays(1, 2, 3, 4, 5, 6)},
		"any":                  {},
		"week 2 Mon":           {Days: solver.NewDaySet(8), Listed: true},
		"Mon/Thu or Tue/Fri":   {Patterns: solver.NewDayPatterns(Weekdays(1, 4), Weekdays(2, 5))},
		"2x week (Mon, Thu)":   {Frequency: Frequency{2, 7}, Days: Weekdays(1, 4), Listed: true},
		"every other Tuesday":  {Frequency: Frequency{1, 14}, Days: Weekdays(2), Listed: true},
		"Tue, fortnightly":     {Frequency: Frequency{1, 14}, Days: Weekdays(2), Listed: true},
		"daily except weekend": {Frequency: Frequency{1, 1}, Days: Weekdays(1, 2, 3, 4, 5)},
	} {
		if got, err := ReaderFor(nil).Schedule(text); got != want || err != nil {
			t.Errorf("%q gives %+v, %v; want %+v", text, got, err, want)
		}
	}
}

func TestTheOtherCellsTellTheLanguage(t *testing.T) {
	for other, want := range map[string]int{"wo, vr": 1, "lu, ve": 2} {
		if got, _ := ReaderFor([]string{"ma", other}).Schedule("ma"); got.Days != Weekdays(want) {
			t.Errorf("beside %q, ma is %s", other, FormatDays(got.Days, solver.Calendar{}))
		}
	}
}

func TestDayHeaders(t *testing.T) {
	for want, texts := range map[string][]string{
		"[{0 } {1 } {2 } {3 } {4 } {5 }]": {"Site", "M", "T", "W", "T", "F"},
		"[{1 } {2 } {3 } {4 }]":           {"L", "M", "X", "J"},
		"[{1 open} {1 close} {0 }]":       {"Mon open", "monday_close", "Mon-Fri"},
	} {
		if got := fmt.Sprint(DayHeaders(texts)); got != want {
			t.Errorf("%q give %s, want %s", texts, got, want)
		}
	}
}

func TestHoursWithWeekdays(t *testing.T) {
	for text, want := range map[string]string{
		"Mon-Fri 8-17":                       "08:00-17:00 on Mon-Fri, exact",
		"8am-5pm weekdays":                   "08:00-17:00 on Mon-Fri, exact",
		"8-17, closed Sun":                   "08:00-17:00 on Mon-Sat, exact",
		"Mo-Fr 08:00-18:00; Sa 09:00-12:00":  "08:00-18:00 on Mon-Fri",
		"Mo-Do: 8-12, 13-17 Uhr; Fr: 8-14":   "08:00-12:00, 13:00-14:00 on Mon-Fri",
		"Mon-Fri 9-17, Sat 8-20, Sun closed": "09:00-17:00 on Mon-Sat",
		"Mon 8-12, Tue 14-18":                "08:00-12:00 on Mon",
	} {
		week, ok := ReaderFor(nil).Week(text)
		hours, days, exact := week.Common()
		got := FormatHours(hours) + " on " + FormatDays(days, solver.Calendar{})
		if exact {
			got += ", exact"
		}
		if !ok || got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func FuzzReading(f *testing.F) {
	for _, seed := range []string{"Mo-Fr 8-12, 1-5pm", "2x week (Mon, Thu)", "Mon 2-Fri 3 | 5", "1h30", "每周两次"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		reader := ReaderFor([]string{text})
		_, _ = reader.Schedule(text)
		_, _ = reader.Week(text)
		hours, _ := ParseHours(text, false)
		if again, _ := ParseHours(FormatHours(hours), false); again != hours {
			t.Errorf("%q gives %v, and then %v", text, hours.Windows(), again.Windows())
		}
		days, _ := ParseDays(text)
		if again, _ := ParseDays(FormatDays(days, solver.Calendar{})); again != days {
			t.Errorf("%q gives %b, and then %b", text, days, again)
		}
	})
}
