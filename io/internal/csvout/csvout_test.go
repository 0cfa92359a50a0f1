package csvout

import (
	"strings"
	"testing"
)

func TestDialects(t *testing.T) {
	tenth := 0.1
	rows := [][]any{{"Łódź; east, gate", int64(1e15), tenth + 2*tenth, nil, -1234567.5}}
	for dialect, want := range map[Dialect]string{
		Comma:     "\uFEFF\"Łódź; east, gate\",1000000000000000,0.3,,-1234567.5\r\n",
		Semicolon: "\uFEFF\"Łódź; east, gate\";1000000000000000;0,3;;-1234567,5\r\n",
	} {
		var got strings.Builder
		if err := dialect.Write(&got, rows); err != nil || got.String() != want {
			t.Errorf("got %q (%v), want %q", got.String(), err, want)
		}
	}
}

func TestTextIsGuardedAndNumbersAreNot(t *testing.T) {
	var got strings.Builder
	err := Comma.Write(&got, [][]any{{"1.10", "3/4/5", "10:30", "=A1", "Mill", 1.1, int64(-3)}})
	if want := "\uFEFF'1.10,'3/4/5,'10:30,'=A1,Mill,1.1,-3\r\n"; err != nil || got.String() != want {
		t.Errorf("got %q (%v), want %q", got.String(), err, want)
	}
}
