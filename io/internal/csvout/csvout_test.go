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

func TestGuardsOnlyTextThatWouldBeAltered(t *testing.T) {
	for _, text := range []string{
		"=1+1", " =A1", "+44 20", "-x", "@home", "\tx", "'t Zand", "007", "3-4", "12E3", "123456789012",
	} {
		if got := guarded(text); got != "'"+text {
			t.Errorf("%q is written as %q", text, got)
		}
	}
	for _, text := range []string{"", "Mill", "12", "0", "A=B", "3-4 High Street", "O'Neil"} {
		if got := guarded(text); got != text {
			t.Errorf("%q is written as %q", text, got)
		}
	}
}
