package grid

import (
	"errors"
	"testing"
)

func TestAListMayHaveFewerCellsThanAMatrix(t *testing.T) {
	for row, want := range map[int]error{5_000: nil, 500_000: errListTooFull} {
		b := Builder{entries: maxListEntries}
		if err := b.Set(row, 0, []byte("1"), Number); !errors.Is(err, want) {
			t.Errorf("one more cell in row %d gives %v", row, err)
		}
	}
}
