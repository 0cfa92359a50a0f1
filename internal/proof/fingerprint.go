package proof

import (
	"encoding/json"
	"maps"
	"math"
	"reflect"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/job"
)

// A fingerprint holds every field that bears on a problem, with the value that is in force.
type fingerprint struct {
	// Rules goes by the settings' headers, and the others by the fields' keys.
	Rules    values       `json:"rules"`
	Places   []placePrint `json:"places"`
	Vehicles []values     `json:"vehicles"`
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

func fingerprintOf(network *job.Network, setup job.Setup) fingerprint {
	hasClock := setup.Problem(network).HasClock()
	setup = setup.InForce(network)
	f := fingerprint{Rules: values{}}
	for _, setting := range printed(field.Settings) {
		f.Rules.put(setting.Header, setting.Written(network, &setup.Settings))
	}

	weights := make([]uint64, len(network.Places))
	for v, place := range network.Places {
		weights[v] = weightOf(place.Name)
	}
	siteFields := printed(field.Sites)
	for v, costs := range setup.Costs(network) {
		site := valuesOf(network, siteFields, &setup.Sites[v])
		if !hasClock { // its cost is in the service, and its minutes bear on nothing
			delete(site, field.SiteDuration.Key)
		}
		site[nameKey] = network.Places[v].Name
		f.Places = append(f.Places, placePrint{values: site, costs: sumRow(costs, v, weights)})
	}

	vehicleFields := printed(field.Vehicles)
	for i := range setup.Fleet {
		f.Vehicles = append(f.Vehicles, valuesOf(network, vehicleFields, &setup.Fleet[i]))
	}
	return f
}

// printed returns the fields that belong in a fingerprint.
func printed[T any](fields field.List[T]) field.List[T] {
	return fields.Where(func(f *field.Field[T]) bool { return f.Effect == field.OnProblem })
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
		return 0.0
	case t.Kind == field.Choice:
		return t.Options[0].Word
	}
	return nil
}

// sameValue compares counts exactly, and amounts as far as a spreadsheet keeps them.
func sameValue(t field.Type, a, b any) bool {
	x, aIsNumber := a.(float64)
	y, bIsNumber := b.(float64)
	if t.Kind != field.Count && aIsNumber && bIsNumber {
		return nearlyEqual(x, y)
	}
	return reflect.DeepEqual(a, b)
}
