package recreate

import (
	"math"

	"rounds/solver/internal/model"
)

// Proximate returns the neighbours for the engine: the nearest, unless sites have hours. Then sites are
// near only if one can follow the other without much waiting or lateness (Vidal et al.). Keys stay costs.
func Proximate(in *model.Instance, nearest model.Neighbours, size int) model.Neighbours {
	if !in.Has(model.RuleHours) {
		return nearest
	}

	spans := make([]model.Window, in.N)
	for site, rules := range in.SiteRules {
		spans[site].Opens = rules.Windows[0].Opens
		for _, window := range rules.Windows {
			spans[site].Closes = max(spans[site].Closes, window.Closes)
		}
	}
	perMinute := typicalLeg(in, nearest, in.Cost, 1) / typicalLeg(in, nearest, in.Time, 1)
	misfit := func(from, to int, drive float64) float64 {
		elapsed := in.SiteRules[from].Duration + drive
		wait := spans[to].Opens - elapsed - spans[from].Closes
		late := spans[from].Opens + elapsed - spans[to].Closes
		return max(waitWeight*wait, lateWeight*late, 0)
	}

	shortlist := model.NewShortlist(in.N, size, math.Inf(1))
	for site := in.Depots; site < in.N; site++ {
		costs := in.Row(site)
		for other := in.Depots; other < in.N; other++ {
			if costs[other] < shortlist.Worst[site] && other != site {
				drive := finiteOrZero(in.Time(site, other))
				minutes := min(misfit(site, other, drive), misfit(other, site, drive))
				shortlist.Offer(site, other, costs[other]+perMinute*minutes)
			}
		}
		for i, neighbour := range shortlist.Lists[site] {
			shortlist.Lists[site][i].Key = costs[neighbour.Node]
		}
	}
	return model.Neighbours{Out: shortlist.Lists}
}
