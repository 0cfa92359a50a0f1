package job

import "slices"

// Colours has each vehicle's place in the row of colours, by its index. Nil gives each its index.
type Colours []int

// Of returns a vehicle's place in the row of colours.
func (c Colours) Of(vehicle int) int {
	if vehicle >= 0 && vehicle < len(c) {
		return c[vehicle]
	}
	return vehicle
}

// VehicleColours returns the colours of Vehicles. Those that have none yet get the first that are free.
func (s Setup) VehicleColours() Colours {
	if len(s.Colours) == 0 {
		return nil
	}
	fleet := s.Vehicles()
	colours := make(Colours, len(fleet))
	taken := map[int]bool{}
	var lacking []int
	for i, vehicle := range fleet {
		if colour, has := s.Colours[vehicle.Name]; has && colour >= 0 && !taken[colour] {
			colours[i] = colour
			taken[colour] = true
		} else {
			lacking = append(lacking, i)
		}
	}
	for free := 0; len(lacking) > 0; free++ {
		if !taken[free] {
			colours[lacking[0]] = free
			lacking = lacking[1:]
		}
	}
	return colours
}

// ColoursFollowing returns the setup after an edit of a former one, with each vehicle that is still there
// in the colour that it had. Vehicles are found as by LocksFollowing.
func (s Setup) ColoursFollowing(former Setup) Setup {
	was, is := former.Vehicles(), s.Vehicles()
	if slices.Equal(was, is) {
		return s
	}

	colours := former.VehicleColours()
	kept := map[string]int{}
	inOrder := true
	for old, now := range successorsOf(was, is) {
		if now >= 0 {
			kept[is[now].Name] = colours.Of(old)
			inOrder = inOrder && colours.Of(old) == now
		}
	}
	s.Colours = kept
	if inOrder {
		s.Colours = nil
	}
	return s
}
