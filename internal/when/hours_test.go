package when

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"rounds/solver"
)

func TestParseTime(t *testing.T) {
	for text, want := range map[string]float64{
		"08:30": 510, "8.30": 510, "8,30": 510, "8h30": 510, "0830": 510, "830": 510, "8:30 AM": 510, "9am": 540,
		"5 p.m.": 1020, "noon": 720, "12 am": 0, "12:15pm": 735, "24:00": 1440, "8 Uhr": 480, "08:30:30": 510.5,
		"下午2点半": 870, "17": 1020,
	} {
		if got, err := ParseTime(text); got != want || err != nil {
			t.Errorf("%q gives %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "8:75", "25:00", "8.5", "soon", "17 am", "8-9"} {
		if got, err := ParseTime(text); err == nil {
			t.Errorf("%q gives %v", text, got)
		}
	}
}

func TestHoursAsPeopleWriteThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"09:00-17:00": {
			"9am to 5pm", "9-5", "9:00-5:00", "9-5pm", "9am-5", "0900-1700", "von 9 bis 17 Uhr", "de 9h à 17h",
			"de 9 a 17", "dalle 9 alle 17", "das 9h às 17h", "od 9 do 17", "с 9 до 17", "9.00 t/m 17.00 uur",
			"between 9 and 5", "9時～17時", "上午9点至下午5点", "9,00-17,00", "Open 9 a.m. - 5 p.m.", "09:00:00-17:00:00",
		},
		"08:00-12:00, 13:00-17:30": {
			"8.00 – 12.00 / 13.00 – 17.30", "8-12, 1-5:30", "8-12,13-17.30", "8h-12h et 13h-17h30",
			"08:00-12:00\n13:00-17:30", "8:00-12:00 13:00-17:30", "8am-noon & 1-5:30pm",
		},
		"06:30-09:00": {"6:30AM-9:00AM"},
		"22:00-06:00": {"22-6", "10pm-6am", "10pm-6", "22:00-30:00", "10-6am"},
		"09:00-05:00": {"09:00-05:00"},
		"18:00-24:00": {"18:00-00:00", "6pm-midnight", "after 18:00", "ab 18 Uhr", "18:00 onwards"},
		"00:00-12:00": {"before noon", "bis 12", "mornings", "AM", "12点前"},
		"15:00-24:00": {"after 3"},
		"00:00-24:00": {"00:00-00:00", "0-24"},
		"09:00-09:00": {"at 9"},
		"480-720 min": {"480-720 min"},
		"":            {"", "24h", "24/7", "Open 24 hours", "rund um die Uhr", "круглосуточно", "24h/24"},
	} {
		for _, text := range texts {
			if hours, err := ParseHours(text, false); FormatHours(hours) != want || err != nil {
				t.Errorf("%q gives %q, %v; want %q", text, FormatHours(hours), err, want)
			}
		}
	}
}

func TestPlainMinutes(t *testing.T) {
	for text, want := range map[string]string{
		"0-90, 600.5-2000": "0-90 min, 600.5-2000 min", "0-1e+06": "0-1000000 min", "0-0": "0-0 min",
		"08:00-12:00": "08:00-12:00", "1-5pm": "13:00-17:00", "from 30": "from 30 min", "720-480": "",
	} {
		if hours, _ := ParseHours(text, true); FormatHours(hours) != want {
			t.Errorf("%q gives %q, want %q", text, FormatHours(hours), want)
		}
	}
}

func TestWhatAreNoHours(t *testing.T) {
	for _, text := range []string{"8", "09:00", "ring first", "8-", "480-720", "8-12 or so", "8-12, 14", "30-31"} {
		if hours, err := ParseHours(text, false); err == nil {
			t.Errorf("%q gives %q", text, FormatHours(hours))
		}
	}
	if _, err := ParseHours("Fermé", false); !errors.Is(err, ErrClosed) {
		t.Errorf("closed gives %v", err)
	}
}

func TestParseShift(t *testing.T) {
	for text, want := range map[string]solver.Window{
		"22:00-06:00": {Opens: 1320, Closes: 1800, Daily: true}, "06:00-06:00": {Opens: 360, Closes: 1800, Daily: true},
		"from 60 min": {Opens: 60, Closes: math.Inf(1)}, "": {},
	} {
		got, err := ParseShift(text, false)
		if again, _ := ParseShift(FormatShift(got), false); got != want || again != want || err != nil {
			t.Errorf("%q gives %v, %v, and then %v", text, got, err, again)
		}
	}
	for _, text := range []string{"8h", "early", "8-12, 13-17"} {
		if got, err := ParseShift(text, false); err == nil {
			t.Errorf("%q gives %v", text, got)
		}
	}
}

func TestWrittenHoursReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		var windows []solver.Window
		for range 1 + random.IntN(3) {
			step := []int{1, minute, hour}[random.IntN(3)]
			opens := random.IntN(fullDay/step) * step
			window := daily(opens, opens+random.IntN(fullDay/step+1)*step)
			window.Daily = random.IntN(4) > 0
			windows = append(windows, window)
		}
		hours := solver.NewHours(windows...)
		if got, err := ParseHours(FormatHours(hours), false); got != hours {
			t.Fatalf("%q gives %v, %v; want %v", FormatHours(hours), got.Windows(), err, windows)
		}
	}
}

func TestDurations(t *testing.T) {
	for text, want := range map[string]float64{
		"90": 90, "90m": 90, "90 min": 90, "1:30": 90, "1h30": 90, "1.5 h": 90, "1,5 Std.": 90, "8H": 480, "": 0,
		"12.345 min": 12.345, "30 s": 0.5, "61.5": 61.5,
	} {
		got, err := ParseDuration(text)
		if again, _ := ParseDuration(FormatDuration(got)); got != want || again != want || err != nil {
			t.Errorf("%q gives %v, %v, and then %v", text, got, err, again)
		}
	}
	for _, text := range []string{"-5", "long", "5 km", "1,500", "nan", "1e9", "999999999"} {
		if got, err := ParseDuration(text); err == nil {
			t.Errorf("%q gives %v", text, got)
		}
	}
}
