package proof

import (
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"reflect"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// A fingerprint holds every field that bears on a problem, with the value that is in force.
type fingerprint struct {
	// Rules goes by the settings' headers, and the others by the fields' keys.
	Rules    values       `json:"rules"`
	Places   []placePrint `json:"places"`
	Vehicles []values     `json:"vehicles"`
	// Clock is nil unless a clock applies. Without one, time bears on nothing.
	Clock *clockPrint `json:"clock,omitempty"`
	Locks lockPrint   `json:"locks,omitzero"`
}

// A clockPrint stands for the driving times.
type clockPrint struct {
	// Pace is that of the problem at the default speed, and so tells of a change of unit.
	Pace float64 `json:"pace"`
	// Times has the checksum of the times from each place. It is empty where the costs stand for them.
	Times map[string]checksum `json:"times,omitempty"`
}

// values holds the fields that are not empty. One that is missing has its default, which is also
// how a fingerprint from before that field is right about it.
type values map[string]any

// nameKey holds the name of a place or a vehicle among its values.
const nameKey = "name"

func (v values) name() string {
	name, _ := v[nameKey].(string)
	return name
}

// A placePrint is a place's values and the checksum of the costs from it, as one JSON object.
type placePrint struct {
	values
	costs checksum
}

const costsKey = "costs"

func (p placePrint) MarshalJSON() ([]byte, error) {
	object := maps.Clone(p.values)
	object[costsKey] = p.costs
	return json.Marshal(object)
}

func (p *placePrint) UnmarshalJSON(text []byte) error {
	// The checksum is read apart, since as a float it would lose digits.
	var exact struct {
		Costs checksum `json:"costs"`
	}
	if err := json.Unmarshal(text, &exact); err != nil {
		return err
	}
	p.costs = exact.Costs
	err := json.Unmarshal(text, &p.values)
	delete(p.values, costsKey)
	return err
}

// fingerprintOf takes a setup together with its problem.
func fingerprintOf(network *job.Network, setup job.Setup, problem *solver.Problem) fingerprint {
	setup = setup.InForce(network)
	if network.TimeSource() != job.DistancesAtSpeed {
		setup.Settings.Speed = 0
	}
	f := fingerprint{Rules: values{}, Locks: lockPrintOf(problem)}
	for _, setting := range printed(field.Settings, true) {
		f.Rules.put(setting.Header, setting.Written(network, &setup.Settings))
	}

	weights := make([]uint64, len(network.Places))
	for v, place := range network.Places {
		weights[v] = weightOf(place.Name)
	}
	hasClock := problem.HasClock()
	siteFields := printed(field.Sites, hasClock)
	for v, costs := range problem.Costs {
		site := valuesOf(network, siteFields, &setup.Sites[v])
		site[nameKey] = network.Places[v].Name
		f.Places = append(f.Places, placePrint{values: site, costs: sumRow(costs, v, weights)})
	}

	vehicleFields := printed(field.Vehicles, hasClock)
	for i := range setup.Fleet {
		f.Vehicles = append(f.Vehicles, valuesOf(network, vehicleFields, &setup.Fleet[i]))
	}
	if hasClock {
		f.Clock = clockPrintOf(network, weights)
	}
	return f
}

func clockPrintOf(network *job.Network, weights []uint64) *clockPrint {
	const noDiagonal = -1 // that of the times is the time between visits back to back, and counts
	times, pace := network.TravelTimes(job.DefaultSpeed)
	c := &clockPrint{Pace: cmp.Or(pace, 1), Times: map[string]checksum{}}
	for v, row := range times {
		c.Times[network.Places[v].Name] = sumRow(row, noDiagonal, weights)
	}
	return c
}

// printed returns the fields that bear on a problem with or without a clock.
func printed[T any](fields field.List[T], hasClock bool) field.List[T] {
	return fields.Where(func(f *field.Field[T]) bool {
		return f.Effect == field.OnProblem || f.Effect == field.OnClock && hasClock
	})
}

func valuesOf[T any](network *job.Network, fields field.List[T], holder *T) values {
	v := values{}
	for _, f := range fields {
		v.put(f.Key, f.Written(network, holder))
	}
	return v
}

// put stores a value in the form in which it comes back from JSON.
func (v values) put(key string, value any) {
	switch value := value.(type) {
	case nil:
	case int64:
		v[key] = float64(value) // counts are below 2^53
	case uint64:
		v[key] = strconv.FormatUint(value, 10)
	case float64:
		v[key] = min(value, largest)
	default:
		v[key] = value
	}
}

// largest stands in for +Inf, which JSON lacks.
const largest = math.MaxFloat64

// get returns a value of some type, with the type's default for one that is missing.
func (v values) get(key string, t field.Type) any {
	value, given := v[key]
	switch {
	case t.Limit && value == largest:
		return 0.0
	case given:
		return value
	case t.Kind == field.Count, t.Kind == field.Amount:
		return t.Default
	case t.Kind == field.Choice:
		return t.Options[0].Word
	}
	return nil
}

// sameValue compares counts exactly, other numbers as far as a spreadsheet keeps them, and notations
// by their meaning, since another release may write the same hours or days differently.
func sameValue(t field.Type, a, b any) bool {
	if reflect.DeepEqual(a, b) {
		return true
	}
	switch a := a.(type) {
	case float64:
		b, ok := b.(float64)
		return ok && t.Kind != field.Count && nearlyEqual(a, b)
	case string:
		b, ok := b.(string)
		return ok && t.Notated() && sameMeaning(t, a, b)
	}
	return false
}

func sameMeaning(t field.Type, a, b string) bool {
	x, errX := t.Parse(a)
	y, errY := t.Parse(b)
	return errX == nil && errY == nil && x == y
}
