package value

import (
	"slices"
	"strings"

	"rounds/io/internal/grid"
)

var (
	yes = strings.Fields("yes y x true t ✓ ✔ ☑ ja j oui si sí sim tak да wahr vrai verdadero")
	no  = strings.Fields("no n false f ☐ nein nee nej non não nao nie нет falsch faux falso")
)

// YesOrNo reads a cell that answers a question. A cross means yes, and an empty cell no.
func YesOrNo(cell grid.Cell) (answer, ok bool) {
	word := strings.ToLower(cell.Text)
	if slices.Contains(yes, word) {
		return true, true
	}

	v := Of(cell)
	if v.Class == Number {
		return v.Number == 1, v.Number == 0 || v.Number == 1
	}
	return false, v.Class == Blank || v.Class == Missing || slices.Contains(no, word)
}
