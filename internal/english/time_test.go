package english

import "testing"

func TestTimeOfDay(t *testing.T) {
	for minutes, want := range map[float64]string{
		0: "00:00", 485: "08:05", 485.9: "08:05", 485.9999999999: "08:06", 1440: "00:00", 1530: "01:30",
	} {
		if got := TimeOfDay(minutes); got != want {
			t.Errorf("%v is written %q, want %q", minutes, got, want)
		}
	}
}

func TestDuration(t *testing.T) {
	for minutes, want := range map[float64]string{
		0: "0 min", 0.001: "1 s", 0.5: "30 s", 0.999: "1 min", 45: "45 min", 119.7: "2 h", 385: "6 h 25 min",
	} {
		if got := Duration(minutes); got != want {
			t.Errorf("%v is written %q, want %q", minutes, got, want)
		}
	}
}
