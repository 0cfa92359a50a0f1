package when

import (
	"math/rand/v2"
	"testing"

	"rounds/solver"
)

func TestDaysAsPeopleWriteThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"Mon, Wed, Fri": {
			"Monday, Wednesday and Friday", "Mon/Wed/Fri", "MWF", "Mon-Wed-Fri", "Mo., Mi., Fr.", "MoMiFr", "ma wo vr",
			"lun, mer, ven", "L-X-V", "2ª, 4ª e 6ª", "pn, śr, pt", "пн, ср, пт", "Pzt Çar Cum", "周一、三、五", "月水金",
		},
		"Mon-Fri": {
			"Mon-Fri", "M-F", "MTWTF", "weekdays", "Mo bis Fr", "du lundi au vendredi", "de lunes a viernes",
			"segunda-feira a sexta-feira", "od poniedziałku do piątku", "not weekends", "Senin s/d Jumat", "周一至周五",
		},
		"Tue, Thu":           {"TTh", "Di+Do", "Ma, Ju", "wt, czw", "Tuesdays only, Thursdays", "every Tue or Thu"},
		"Mon, Tue, Thu-Sun":  {"not Wed", "daily except Wednesday", "außer Mi", "Çarşamba hariç", "Thu-Tue"},
		"Mon, Tue, Thu, Fri": {"Mon-Fri, not Wed"},
		"1, 3":               {"1, 3", "1,3", "Day 1, Day 3", "Tag 1+3", "Mon 1, Wed 1"},
		"8-12":               {"8-12", "Mon 2-Fri 2", "Mon-Fri 2"},
		"Tue":                {"wt", "Di"},
		"8":                  {"Mon 2", "week 2 Mon", "Monday week 2"},
	} {
		for _, text := range texts {
			if days, err := ParseDays(text); FormatDays(days, solver.Calendar{}) != want || err != nil {
				t.Errorf("%q gives %q, %v; want %q", text, FormatDays(days, solver.Calendar{}), err, want)
			}
		}
	}
	for _, text := range []string{"0", "57", "Mon 9", "Monkey", "5-3", "not daily", "Mon-", "1.5", "not"} {
		if days, err := ParseDays(text); err == nil {
			t.Errorf("%q gives %b", text, days)
		}
	}
}

func TestPatterns(t *testing.T) {
	for want, texts := range map[string][]string{
		"Mon+Thu | Tue+Fri": {
			"Mon+Thu | Tue+Fri", "Mon/Thu or Tue/Fri", "Mo+Do, Di+Fr", "Mon, Thu; Tue, Fri", "Mo, Do oder Di, Fr",
		},
		"1+3 | 2":     {"1+3|2"},
		"Mon+Wed+Fri": {"Mon, Wed, Fri"},
	} {
		for _, text := range texts {
			patterns, err := ParsePatterns(text)
			if got := FormatPatterns(patterns, solver.Calendar{}); got != want || err != nil {
				t.Errorf("%q gives %q, %v; want %q", text, got, err, want)
			}
		}
	}
}

func TestWrittenDaysReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 400 {
		calendar := solver.Calendar{Period: 14, Weekly: i%2 == 0}
		days := solver.DaySet(random.Uint64())&EveryDay>>random.IntN(solver.MaxDays) | 2
		if got, err := ParseDays(FormatDays(days, calendar)); got != days {
			t.Fatalf("%q gives %b, %v", FormatDays(days, calendar), got, err)
		}
		patterns := solver.NewDayPatterns(days, Weekdays(1+i%7))
		if got, err := ParsePatterns(FormatPatterns(patterns, calendar)); got != patterns {
			t.Fatalf("%q gives %b, %v", FormatPatterns(patterns, calendar), got.Sets(), err)
		}
	}
}
