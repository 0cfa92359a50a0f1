package main

import (
	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/solver"
)

var lowlandStreets = []string{
	"Tanyard Lane", "Quarry Road", "Old Ferry Way", "Maltings Close", "Orchard Rise", "Canal Street",
	"Beacon Hill", "Drovers Way", "Foundry Row", "Glebe Road", "Saltmarsh Lane",
}

func nightPatrols() *job.Book {
	county := region{latitude: 52.6, longitude: -0.9, streets: lowlandStreets, unit: "min", roadCost: drivingMinutes}
	county.towns = []town{
		{name: "Marlwick", x: 0, y: 0, radius: 3.2, sites: []site{
			{kind: "Base"},
			{kind: "Hospital", visits: 3, service: 12, note: "Sign in at the night desk"},
			{kind: "Museum", visits: 2, service: 8},
			{kind: "Market", visits: 2, service: 6},
			{kind: "Station", visits: 3, service: 6, note: "Walk both platforms"},
		}},
		{name: "Ashenby", x: -11.7, y: 8.1, radius: 3.4, sites: []site{
			{kind: "School", visits: 2, service: 8},
			{kind: "Dairy", visits: 3, service: 6, note: "Tankers arrive from 04:00"},
			{kind: "Clinic", visits: 3, service: 6},
			{kind: "Library", visits: 2, service: 5},
			{kind: "Sawmill", visits: 2, service: 8, note: "Check the timber yard gate"},
		}},
		{name: "Fernholt", x: -1.8, y: 12.6, radius: 2.9, sites: []site{
			{kind: "Hall", visits: 3, service: 8},
			{kind: "Golf Club", visits: 2, service: 6},
			{kind: "Waterworks", visits: 3, service: 8, note: "Key safe by the side door"},
			{kind: "Nursery", visits: 2, service: 5},
		}},
		{name: "Kelderby", x: 9.9, y: 8.1, radius: 3.4, sites: []site{
			{kind: "Airfield", visits: 3, service: 10, note: "Drive the whole fence"},
			{kind: "Hangars", visits: 3, service: 8},
			{kind: "College", visits: 2, service: 10},
			{kind: "Pharmacy", visits: 2, service: 5},
			{kind: "Retail Park", visits: 2, service: 8},
		}},
		{name: "Oxmere", x: 15.3, y: 0, radius: 3.1, sites: []site{
			{kind: "Marina", visits: 3, service: 8, note: "Take a torch for the pontoons"},
			{kind: "Boatyard", visits: 2, service: 6},
			{kind: "Hotel", visits: 2, service: 5},
			{kind: "Lido", visits: 2, service: 5},
		}},
		{name: "Tarnley", x: 10.8, y: -9.9, radius: 3.4, sites: []site{
			{kind: "Cold Store", visits: 3, service: 8, note: "Read the freezer display"},
			{kind: "Bakery", visits: 2, service: 5},
			{kind: "Substation", visits: 3, service: 6},
			{kind: "Print Works", visits: 2, service: 6},
			{kind: "Garage", visits: 2, service: 5},
		}},
		{name: "Withercombe", x: 0.9, y: -13.5, radius: 2.9, sites: []site{
			{kind: "Abbey", visits: 3, service: 8},
			{kind: "Brewery", visits: 3, service: 6},
			{kind: "Surgery", visits: 2, service: 5},
			{kind: "Stables", visits: 2, service: 6, note: "Dip headlights in the yard"},
		}},
		{name: "Dunnerton", x: -10.8, y: -8.1, radius: 3.4, sites: []site{
			{kind: "Quarry", visits: 2, service: 10, note: "Hard hat beyond the barrier"},
			{kind: "Foundry", visits: 3, service: 8},
			{kind: "Academy", visits: 2, service: 8},
			{kind: "Fuel Store", visits: 3, service: 6},
			{kind: "Theatre", visits: 2, service: 5},
		}},
		{name: "Sedgewell", x: -16.2, y: -0.9, radius: 2.7, sites: []site{
			{kind: "Solar Farm", visits: 2, service: 8},
			{kind: "Grain Store", visits: 2, service: 6},
			{kind: "Care Home", visits: 3, service: 5, note: "Do not ring the bell"},
			{kind: "Pottery", visits: 2, service: 5},
		}},
	}
	book := county.book(job.Settings{
		BackToBack: solver.ForbidRepeats,
		Objective:  solver.Longest,
		Shift:      must(when.ParseShift("22:00-06:00", false)),
		Apart:      job.Evenly(),
	})
	return addFleet(book, "Van Heron", "Van Kestrel", "Van Merlin", "Van Osprey")
}

func serviceWeek() *job.Book {
	district := region{latitude: 53.2, longitude: -7.8, streets: lowlandStreets, unit: "min", roadCost: drivingMinutes}
	district.shortNames = true
	district.towns = []town{
		{name: "Corravin", x: 0, y: 0, radius: 4.5, sites: []site{
			{kind: "Workshop"},
			{kind: "Hospital", visits: 5, service: 60, hours: "08:00-11:00", note: "Machines on three floors"},
			{kind: "Station", visits: 3, service: 40, hours: "10:00-15:00"},
			{kind: "Courthouse", visits: 2, service: 30, hours: "09:00-12:30", note: "Bring a pass"},
			{kind: "Cinema", visits: 1, service: 50, hours: "12:00-16:00"},
			{kind: "Town Hall", visits: 2, service: 30, hours: "09:00-16:00"},
		}},
		{name: "Ballyfarrow", x: -17, y: 9, radius: 4.5, sites: []site{
			{kind: "College", visits: 3, service: 50, hours: "08:30-15:00", note: "Park behind the canteen"},
			{kind: "Gym", visits: 2, service: 30},
			{kind: "Library", visits: 1, service: 30, hours: "10:00-16:00"},
			{kind: "Creamery", visits: 2, service: 40, hours: "08:00-12:00"},
			{kind: "Hotel", visits: 1, service: 50, hours: "10:30-15:00"},
		}},
		{name: "Kilbrannoch", x: 2, y: 17, radius: 4, sites: []site{
			{kind: "Call Centre", visits: 2, service: 60},
			{kind: "Clinic", visits: 1, service: 30, hours: "09:00-13:00"},
			{kind: "Mart", visits: 1, service: 40, hours: "09:00-14:00"},
			{kind: "Golf Club", visits: 1, service: 40},
		}},
		{name: "Drumsallow", x: 19, y: 6, radius: 4.5, sites: []site{
			{kind: "Factory", visits: 3, service: 60, hours: "08:00-14:00", note: "Safety shoes"},
			{kind: "Warehouse", visits: 2, service: 40, hours: "08:00-16:00"},
			{kind: "Pool", visits: 2, service: 30, hours: "09:00-12:00"},
			{kind: "School", visits: 1, service: 40, hours: "09:00-14:30", note: "Report to the office"},
			{kind: "Garage", visits: 1, service: 30},
		}},
		{name: "Lisnavarra", x: 12, y: -14, radius: 4, sites: []site{
			{kind: "Services", visits: 2, service: 60},
			{kind: "Care Home", visits: 1, service: 40, hours: "10:00-12:00"},
			{kind: "Garden Centre", visits: 1, service: 40, hours: "09:30-16:00"},
			{kind: "Racecourse", visits: 1, service: 60},
		}},
		{name: "Inchmorrow", x: -12, y: -13, radius: 4.5, sites: []site{
			{kind: "Harbour", visits: 2, service: 40},
			{kind: "Laboratory", visits: 2, service: 40, hours: "09:00-15:00", note: "Ring at the goods door"},
			{kind: "Hostel", visits: 1, service: 30, hours: "11:00-15:00"},
			{kind: "Museum", visits: 1, service: 30, hours: "10:00-16:00"},
			{kind: "Distillery", visits: 1, service: 50, hours: "09:00-16:00"},
		}},
	}
	book := district.book(job.Settings{
		Objective: solver.Longest,
		Shift:     must(when.ParseShift("08:00-16:00", false)),
		Days:      job.OnWeekdays(must(when.ParseDays("Mon-Fri"))),
	})
	addFleet(book, "Van Alder", "Van Birch")
	addScenario(book, "Summer", map[string]int64{
		"College":    1,
		"School":     0,
		"Pool":       4,
		"Harbour":    4,
		"Racecourse": 3,
	})
	return book
}

func valleyShuttles() *job.Book {
	valleys := region{latitude: 46.9, longitude: 11.2, unit: "km", roadCost: wholeKilometres}
	valleys.streets = []string{"Talweg", "Lärchenweg", "Mühlgasse", "Am Bach", "Sonnenhang", "Almstraße", "Kirchplatz"}
	valleys.towns = []town{
		{name: "Arvenau", x: -11, y: 5, radius: 5, sites: []site{
			{kind: "Garage"},
			{kind: "Station", visits: 3600, note: "Bay 2"},
			{kind: "Gondola", visits: 4500},
			{kind: "Hotels", visits: 2400},
			{kind: "Spa", visits: 1200},
			{kind: "Car Park", visits: 1800},
			{kind: "Ice Rink", visits: 600},
		}},
		{name: "Firnbühl", x: 10, y: 6, radius: 5.5, sites: []site{
			{kind: "Garage"},
			{kind: "Square", visits: 3000},
			{kind: "Chairlift", visits: 4200, note: "Turn at the lower car park"},
			{kind: "Climbing Park", visits: 2100},
			{kind: "Chalets", visits: 1500},
			{kind: "Toboggan Run", visits: 900},
			{kind: "Clinic", visits: 600},
		}},
		{name: "Gletschried", x: 0, y: -9, radius: 5.5, sites: []site{
			{kind: "Garage"},
			{kind: "Cable Car", visits: 3900},
			{kind: "Village", visits: 3300},
			{kind: "Lake", visits: 900},
			{kind: "Trails", visits: 1200, note: "Chains after snowfall"},
			{kind: "Campsite", visits: 1200},
			{kind: "Hostel", visits: 1500},
			{kind: "Museum", visits: 300},
		}},
	}
	return addFleet(valleys.book(job.Settings{}), "Arvenau bus", "Firnbühl bus", "Gletschried bus")
}
