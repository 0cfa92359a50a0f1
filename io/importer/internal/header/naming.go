package header

// Naming is the sort of name that a column gives its rows, from the best to the worst.
type Naming int

// The values of Naming.
const (
	Subject Naming = iota // what the list is about: "Customer", "Van"
	Name                  // "Name", "nombre_tienda"
	Town                  // of a site
	ID                    // "Code", "vehicle_id"
	Address               // of a site
	Driver                // of a vehicle
	Plate                 // of a vehicle
	Kind                  // of a vehicle
	NoName
)

type namingWords struct {
	naming Naming
	words  Words
}

var (
	siteWords, vehicleWords = list("site"), list("vehicle")
	nameWords, kindWords    = list("name"), list("kind")

	siteNamings = []namingWords{
		{Subject, siteWords}, {Town, list("town")}, {Name, nameWords}, {ID, list("id")}, {Address, list("address")},
	}
	vehicleNamings = []namingWords{
		{Subject, vehicleWords}, {Plate, list("plate")}, {Name, nameWords}, {ID, list("id")},
		{Driver, list("driver")}, {Kind, kindWords},
	}
	besideSiteNames    = list("site", "qualifier", "name", "id")
	besideVehicleNames = list("vehicle", "name", "id")
)

// NamingOfSite returns the sort of name that a header promises for a site.
func NamingOfSite(text string) Naming { return Parse(text).naming(siteNamings, besideSiteNames) }

// NamingOfVehicle returns the sort of name that a header promises for a vehicle.
func NamingOfVehicle(text string) Naming {
	return Parse(text).naming(vehicleNamings, besideVehicleNames)
}

var qualifiers = list("qualifier")

// naming takes the first of the sorts that fits. Little may stand beside the subject, since that
// may itself stand beside any of the others.
func (h Heading) naming(sorts []namingWords, aside Words) Naming {
	for _, sort := range sorts {
		allowed := aside
		if sort.naming == Subject {
			allowed = qualifiers
		}
		if h.means(sort.words, allowed) {
			return sort.naming
		}
	}
	return NoName
}
