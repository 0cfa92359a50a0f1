package icons

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
)

func TestEveryIconDrawsSomething(t *testing.T) {
	test.NewTempApp(t)
	for _, icon := range []fyne.Resource{App(), Pin(), Isolate()} {
		window := test.NewTempWindow(t, canvas.NewImageFromResource(icon))
		window.Resize(fyne.NewSquareSize(48))
		picture := window.Canvas().Capture()
		inked := 0
		for i := range 48 * 48 {
			if picture.At(i%48, i/48) != picture.At(1, 1) {
				inked++
			}
		}
		if inked < 100 {
			t.Errorf("%s covers only %d pixels", icon.Name(), inked)
		}
	}
}
