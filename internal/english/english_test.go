package english

import (
	"math"
	"slices"
	"testing"
)

func TestWording(t *testing.T) {
	names := []string{"A", "B", "C", "D"}
	for _, c := range []struct{ got, want string }{
		{Count(0), "0"},
		{Count(999), "999"},
		{Count(1000), "1,000"},
		{Count(-123456), "−123,456"},
		{Count(int64(math.MinInt64)), "−9,223,372,036,854,775,808"},
		{Counted(0, "visit"), "0 visits"},
		{Counted(1, "visit"), "1 visit"},
		{Counted(1200, "visit"), "1,200 visits"},
		{List(nil, "and", 3), ""},
		{List(names[:1], "and", 3), "A"},
		{List(names[:2], "or", 3), "A or B"},
		{List(names[:3], "and", 3), "A, B and C"},
		{List(names, "and", 2), "A, B and 2 more"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
	if !slices.Equal(names, []string{"A", "B", "C", "D"}) {
		t.Errorf("List changed its items to %q", names)
	}
}
