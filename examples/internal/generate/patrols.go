package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"sync"

	"rounds/examples/internal/generate/marlwick"
	townfile "rounds/examples/town"
	"rounds/internal/job"
	"rounds/internal/osm"
	"rounds/internal/roadmap"
	"rounds/internal/sitelist"
	"rounds/internal/when"
	"rounds/solver"
)

var theTown = sync.OnceValue(marlwick.New)

// townMap returns the contents of the town's file.
func townMap() []byte {
	var packed bytes.Buffer
	w := must(gzip.NewWriterLevel(&packed, gzip.BestCompression))
	must(w.Write(theTown().XML()))
	must(0, w.Close())
	return packed.Bytes()
}

// A patrol is a site in the town, at the house that is nearest to a spot in metres east and north of its middle.
type patrol struct {
	name        string
	east, north float64
	visits      int64
	minutes     float64
	note        string
}

var patrols = []patrol{
	{"Base", 420, -130, 0, 0, ""},
	{"Hospital", -850, 950, 3, 20, "Sign in at the night desk"},
	{"Museum", -380, 120, 2, 15, ""},
	{"Market", 1250, 480, 2, 10, ""},
	{"Station", 650, -1150, 3, 12, "Walk both platforms"},
	{"Theatre", -1650, -420, 2, 10, ""},
	{"Courthouse", 550, 1150, 2, 10, "Try the side door too"},
	{"Print Works", -600, -1050, 2, 12, ""},
	{"Bakery", 1700, -150, 2, 8, "Bakers start at 03:00"},

	{"School", -2200, 1950, 2, 15, ""},
	{"Dairy", -3350, 2450, 3, 12, "Tankers arrive from 04:00"},
	{"Clinic", -2950, 1450, 3, 10, ""},
	{"Sawmill", -3650, 1800, 2, 15, "Check the timber yard gate"},

	{"Manor", -750, 2450, 3, 15, ""},
	{"Golf Club", 50, 2950, 2, 12, ""},
	{"Waterworks", 600, 2300, 3, 15, "Key safe by the side door"},

	{"Airfield", 3350, 1950, 3, 20, "Drive the whole fence"},
	{"Hangars", 2850, 2600, 3, 15, ""},
	{"College", 1950, 2100, 2, 18, ""},
	{"Retail Park", 2650, 1350, 2, 15, ""},

	{"Marina", 4200, 0, 3, 15, "Take a torch for the pontoons"},
	{"Boatyard", 4950, 450, 2, 12, ""},
	{"Hotel", 4100, 950, 2, 8, ""},
	{"Lido", 3150, 50, 2, 10, ""},

	{"Cold Store", 2750, -1250, 3, 15, "Read the freezer display"},
	{"Substation", 3300, -1900, 3, 10, ""},
	{"Pharmacy", 1900, -1900, 2, 8, ""},
	{"Garage", 2600, -2550, 2, 10, ""},

	{"Abbey", -450, -2350, 3, 15, ""},
	{"Brewery", 950, -2250, 3, 12, ""},
	{"Stables", 100, -2950, 2, 12, "Dip headlights in the yard"},

	{"Quarry", -3350, -1950, 2, 18, "Hard hat beyond the barrier"},
	{"Foundry", -2550, -1300, 3, 15, ""},
	{"Academy", -1950, -1950, 2, 15, ""},
	{"Fuel Store", -2700, -2500, 3, 10, ""},

	{"Solar Farm", -4650, 50, 2, 15, ""},
	{"Grain Store", -4100, -700, 2, 12, ""},
	{"Care Home", -3750, 350, 3, 8, "Do not ring the bell"},
	{"Pottery", -3050, -350, 2, 8, ""},
	{"Library", -1700, 750, 2, 10, ""},
	{"Nursery", -1400, -1000, 2, 8, ""},
}

// nightPatrols has the sites found by their addresses, and the costs from the roads, as a user's own list would.
func nightPatrols() *job.Book {
	ctx := context.Background()
	extract := roadmap.New(must(osm.OpenBytes(ctx, townfile.File, townMap(), osm.Options{})), townfile.File)
	network := &job.Network{Coordinates: job.Geographic, DetailHeaders: []string{"Address", "Notes"}, Extract: extract}
	setup := job.Setup{Settings: job.Settings{
		Sharing:    solver.Exclusive, // each van has its own beat, and the keys for it
		BackToBack: solver.ForbidRepeats,
		Objective:  solver.Longest,
		Shift:      must(when.ParseShift("22:00-06:00", false)),
		Apart:      job.Evenly(),
	}}
	for _, p := range patrols {
		house := theTown().HouseNear(p.east, p.north)
		address := fmt.Sprintf("%d %s, %s", house.Number, house.Street, house.District)
		place := job.Place{Name: p.name, Details: []string{address, p.note}}
		if place.Lookup = extract.Roads.Find(job.Address{Street: address}); place.Lookup.Found != job.FoundExactly {
			panic(address + " was " + place.Lookup.Found.String())
		}
		place.X, place.Y = place.Lookup.Position()
		network.Places = append(network.Places, place)
		setup.Sites = append(setup.Sites, job.Site{Visits: p.visits, Depot: p.visits == 0, Duration: p.minutes})
	}
	sitelist.ClearRoads(network, job.ByTime)
	must(0, sitelist.Survey(ctx, network, nil, func(float64) {}))

	book := &job.Book{Network: network, Current: job.Scenario{Setup: setup}}
	return addFleet(book, "Van Heron", "Van Kestrel", "Van Merlin", "Van Osprey")
}
