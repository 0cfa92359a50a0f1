package english

import (
	"fmt"
	"math"
)

// TimeOfDay writes minutes after a midnight as a clock shows them: "08:05", and "01:30" for 1530.
// It rounds down, so times that keep hours and gaps of whole minutes still do so as written.
func TimeOfDay(minutes float64) string {
	const roundingError = 1e-6
	whole := int64(math.Floor(minutes + roundingError))
	return fmt.Sprintf("%02d:%02d", whole/60%24, whole%60)
}

// Duration writes minutes as people say them: "6 h 25 min", "2 h", "45 min" or "20 s".
func Duration(minutes float64) string {
	whole := int64(math.Round(minutes))
	switch {
	case minutes > 0 && minutes*60 < 59.5:
		return fmt.Sprintf("%.0f s", max(minutes*60, 1))
	case whole < 60:
		return fmt.Sprintf("%d min", whole)
	case whole%60 == 0:
		return Count(whole/60) + " h"
	}
	return fmt.Sprintf("%s h %d min", Count(whole/60), whole%60)
}
