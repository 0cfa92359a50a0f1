package printout

import (
	"testing"
	"time"
)

func TestMomentsAreExcelsDays(t *testing.T) {
	for _, c := range []struct {
		value         moment
		days          float64
		format, shown string
	}{
		{Clock(360.99), 0.25, "hh:mm", "06:00"},
		{Clock(1800), 1.25, `hh:mm" +1"`, "06:00 +1"},
		{Duration(1799.6), 1.25, "[h]:mm", "30:00"},
		{Date(time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)), 36526, "d mmm yyyy", "1 Jan 2000"},
	} {
		if c.value.days() != c.days || c.value.numberFormat() != c.format || c.value.shown() != c.shown {
			t.Errorf("%s: %v days as %s show as %s", c.shown, c.value.days(), c.value.numberFormat(), c.value.shown())
		}
	}
}
