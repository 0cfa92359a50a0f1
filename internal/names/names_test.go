package names

import "testing"

func TestClean(t *testing.T) {
	if got := Clean(" \x1b[31mZu\u0308rich\x1b[0m\u00a0 Main\n\tStation\u200b\x00"); got != "Zürich Main Station" {
		t.Errorf("got %q", got)
	}
}

func TestFind(t *testing.T) {
	const none = -1
	index := NewIndex([]string{
		"Große Straße", "12", "Gate 1-12", "Gate 11-2", "Résumé", "Resume!", "Łódź", "Bay 007", "-",
	})
	for name, want := range map[string]int{
		"GROSSE  STRASSE": 0, "große.straße": 0,
		"12.0": 1, "１２": 1, "012": 1, "1.2": none, "120": none,
		"gate 1/12": 2, "Gate 112": none,
		"résumé": 4, "resume": none, "Lodz": 6,
		"Bay7": 7, "Bay 70": none,
		"-": 8, "+": none, "": none,
	} {
		if got, ok := index.Find(name); ok != (want != none) || ok && got != want {
			t.Errorf("%q gives %d, %v", name, got, ok)
		}
	}
}

func TestNearest(t *testing.T) {
	index := NewIndex([]string{"Harbour", "Hospital North Wing", "Mill", "Mall Road"})
	for name, want := range map[string]string{
		"harbor": "Harbour", "Hospital": "Hospital North Wing", "Mil": "Mill", "Airport": "", "": "",
	} {
		if got := index.Nearest(name); got != want {
			t.Errorf("%q gives %q", name, got)
		}
	}
}
