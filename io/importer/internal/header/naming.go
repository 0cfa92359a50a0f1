package header

import "slices"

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

// RefersToSite reports whether a header is like "Customer" or "location_id", and so says what its
// cells are the names of.
func RefersToSite(text string) bool {
	return Parse(text).Has(siteWords) && NamingOfSite(text) != NoName
}

var idWords = list("id")

// NamingBeside is NamingOfSite for a list whose first header may say what it is about in a word that
// is not known: beside "pharmacy_id", that is an id and "pharmacy_name" a name.
func NamingBeside(first, text string) Naming {
	if naming := NamingOfSite(text); naming != NoName {
		return naming
	}
	key, h := Parse(first), Parse(text)
	switch {
	case !key.Has(idWords):
		return NoName
	case text == first:
		return ID
	case h.Has(nameWords) && slices.Equal(h.without(nameWords), key.without(idWords)):
		return Name
	}
	return NoName
}
