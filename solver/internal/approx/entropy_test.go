package approx

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"testing"

	"rounds/solver/internal/model"
)

func sampled(t *testing.T, in *model.Instance, flows []model.Flow, seed uint64) model.Plan {
	t.Helper()
	plan, err := MaxEntropy(t.Context(), in, flows, seed)
	if err != nil {
		t.Fatal(err)
	}
	checkPlan(t, in, plan)
	return plan
}

func TestMaxEntropyIsRepeatableAndNeverWorseThanPlan(t *testing.T) {
	better := 0
	forEachTiny(t, 1000, func(rng *rand.Rand, in *model.Instance) {
		if len(in.Vehicles) > 1 {
			return
		}
		best, _ := optimum(t, in)
		flows := flowsOf(in, best, best, checkedPlan(t, in, nil))
		seed := rng.Uint64()
		plan := sampled(t, in, flows, seed)
		cost := in.TotalCost(plan)
		plain := in.TotalCost(checkedPlan(t, in, flows))
		if cost > plain || !reflect.DeepEqual(plan, sampled(t, in, flows, seed)) {
			t.Errorf("%v costs %v against %v, or differs on a second run", plan, cost, plain)
		}
		if cost < plain {
			better++
		}
	})

	if better == 0 {
		t.Error("no sampled tree ever beat the cheapest")
	}
}

func TestMaxEntropyRefuses(t *testing.T) {
	if _, err := MaxEntropy(t.Context(), ofVariant(1, 12), nil, 1); !errors.Is(err, ErrOneVehicle) {
		t.Errorf("ten vehicles: got %v", err)
	}
	if err := CheckMaxEntropy(ofVariant(0, MaxEntropyLimit)); err != nil {
		t.Errorf("at the limit: got %v", err)
	}
	var tooLarge *TooLargeError
	_, err := MaxEntropy(t.Context(), ofVariant(0, MaxEntropyLimit+1), nil, 1)
	if !errors.As(err, &tooLarge) || *tooLarge != (TooLargeError{Size: MaxEntropyLimit + 1, Limit: MaxEntropyLimit}) {
		t.Errorf("past the limit: got %v", err)
	}
}
