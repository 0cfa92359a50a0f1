package saved

// A TemplatePlace is one of the invented places of the template.
type TemplatePlace struct {
	Name                string
	Latitude, Longitude float64
}

// TemplatePlaces starts with the depot. Reading knows them, so that it can pass over those that are
// left among the user's own.
var TemplatePlaces = []TemplatePlace{
	{"Yard", 52.100, -1.500},
	{"Bakery", 52.135, -1.455},
	{"Clinic", 52.110, -1.390},
	{"School", 52.062, -1.440},
	{"Campsite", 52.070, -1.570},
	{"Garage", 52.140, -1.560},
}
