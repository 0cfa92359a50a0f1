package phrase

import (
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/solver"
)

// wideGap is the gap above which a weak bound would make a good plan look bad.
const wideGap = 0.1

// Headline sums a result up: "Total 1,234 km · at most 0.8% above the best possible".
// It is [Value], any [Missed] visits and [Quality] on one line.
func Headline[U Unit](r *solver.Result, objective solver.Objective, unit U) string {
	value := Value(r, objective, unit)
	if len(r.Missed) > 0 {
		value += " · " + Missed(r)
	}
	return value + " · " + Quality(r, unit)
}

// Missed counts the visits that a plan leaves out: "3 visits missed". It is empty if there are none.
func Missed(r *solver.Result) string {
	var visits int64
	for _, missed := range r.Missed {
		visits += missed.Visits
	}
	if visits == 0 {
		return ""
	}
	return english.Counted(visits, "visit") + " missed"
}

// Broken counts the rules that a plan breaks: "2 rules broken". It is empty if there are none.
func Broken(r *solver.Result) string {
	if len(r.Breaches) == 0 {
		return ""
	}
	return english.Counted(len(r.Breaches), "rule") + " broken"
}

// Idle leads up to the vehicles that stay at home. Beside missed visits or broken rules they may be needed.
func Idle(r *solver.Result) string {
	if len(r.Missed) > 0 || len(r.Breaches) > 0 {
		return "Not used: "
	}
	return "Not needed: "
}

// Value states what was minimised: "Total 1,234 km", or "Longest route 320 km (total 1,234 km)".
func Value[U Unit](r *solver.Result, objective solver.Objective, unit U) string {
	if objective == solver.Longest {
		return fmt.Sprintf("Longest route %s (total %s)", Cost(r.Objective, unit), Cost(r.TotalCost, unit))
	}
	return "Total " + Cost(r.TotalCost, unit)
}

// Quality states what is proven about the plan, and never more than that.
func Quality[U Unit](r *solver.Result, unit U) string {
	if len(r.Breaches) > 0 {
		return Broken(r) + ", so not measured against the best possible"
	}
	gap := r.Gap()
	switch {
	case len(r.Missed) > 0 && !math.IsInf(gap, 1):
		return qualityWithMissed(r, unit)
	case r.Optimal && r.Objective < r.TotalCost: // the total stands beside it, but is not what was proven
		return "Proven optimal for the longest route" + ForLocks(r)
	case r.Optimal:
		return "Proven optimal" + ForLocks(r)
	case math.IsInf(gap, 1) && r.Stop == solver.Running:
		return "still working out how good this is"
	case math.IsInf(gap, 1):
		return "a valid plan, not measured against the best possible"
	case r.WeakBound && gap > wideGap:
		return fmt.Sprintf("best plan found; these rules allow only a loose proof (none below %s%s)",
			Bound(r, unit), ForLocks(r))
	}
	return "at most " + Gap(gap) + " above the best possible" + ForLocks(r)
}

// ForLocks qualifies a gap or a bound that holds only under the plan's locks: " with these locks", or "".
func ForLocks(r *solver.Result) string {
	if r.UnderLocks {
		return " with these locks"
	}
	return ""
}

// qualityWithMissed measures a plan only against those that miss no more, by priority: the bound
// says nothing of the others, which may well cost less.
func qualityWithMissed[U Unit](r *solver.Result, unit U) string {
	gap := r.Gap()
	switch {
	case r.Optimal:
		return "Proven optimal" + ForLocks(r) + ": no plan misses less"
	case gap == 0:
		return "no cheaper plan" + ForLocks(r) + " misses as little, but another may miss less"
	case r.WeakBound && gap > wideGap:
		return fmt.Sprintf("best plan found; only a loose proof (to miss no more takes at least %s%s)",
			Bound(r, unit), ForLocks(r))
	}
	return "at most " + Gap(gap) + " above the best plan" + ForLocks(r) + " that misses no more"
}

// BriefQuality is [Quality] for a table cell that is headed "Above the best possible".
func BriefQuality(r *solver.Result) string {
	gap := r.Gap()
	switch {
	case len(r.Breaches) > 0:
		return "not measured: " + Broken(r)
	case r.Optimal:
		return "proven optimal" + ForLocks(r)
	case math.IsInf(gap, 1):
		return "not measured"
	case r.WeakBound && gap > wideGap:
		return "loose proof only"
	case len(r.Missed) > 0:
		return "at most " + Gap(gap) + ", among plans" + ForLocks(r) + " that miss no more"
	}
	return "at most " + Gap(gap) + ForLocks(r)
}

// Bound writes the lower bound rounded down, so that it stays true.
func Bound[U Unit](r *solver.Result, unit U) string {
	if r.Optimal {
		return Cost(r.Objective, unit)
	}
	if minutes := MinutesIn(unit); minutes > 0 {
		step := 1 / minutes
		if r.LowerBound < step {
			step /= 60 // under a minute, seconds are shown
		}
		return Cost(RoundedDown(r.LowerBound/step, 0)*step, unit)
	}
	return Cost(RoundedDown(r.LowerBound, Decimals(r.LowerBound)), unit)
}

// RoundedDown drops the decimals of x beyond those that will be shown.
func RoundedDown(x float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Floor(x*scale+roundingSlack) / scale
}

// roundingSlack keeps the binary error in a figure such as 0.8 from moving its last digit.
const roundingSlack = 1e-9

// Gap writes a fraction as a percentage rounded up, so that "at most" stays true: "0.8%".
func Gap(fraction float64) string {
	percent, decimals := 100*fraction, 0
	if percent < 0.1 {
		decimals = 2
	} else if percent < 10 {
		decimals = 1
	}
	scale := math.Pow10(decimals)
	return withDecimals(max(math.Ceil(percent*scale-roundingSlack), 1)/scale, decimals) + "%"
}

// SmallPrint names the formal problem and its guarantee, where one holds. None of the paper's has a
// clock or days.
// It is empty for a plan that was only checked, not solved.
func SmallPrint(r *solver.Result) string {
	switch {
	case r.Variant == "", len(r.Breaches) > 0:
		return ""
	case r.Guarantee == 0 && slices.ContainsFunc(r.Plan.Routes, isScheduled):
		return "No worst-case factor is claimed under a clock or days"
	case r.Guarantee == 0:
		return r.Variant + " · no worst-case factor is claimed"
	}
	return fmt.Sprintf("%s · guaranteed within %s × the optimum", r.Variant, Number(r.Guarantee)) + ForLocks(r)
}

func isScheduled(route solver.Route) bool { return len(route.Starts) > 0 || route.Day > 0 }
