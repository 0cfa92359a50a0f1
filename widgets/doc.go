// Package widgets holds the route map, its legend, a timeline, a week, an editable table and two charts.
// A Hand carries stops between those that show a plan.
//
// Data comes in through setters and events go out through the On fields. A setter never fires
// a callback, so linked selections cannot loop. Use a widget on the main goroutine only.
package widgets

import "rounds/internal/routemap"

// None stands for no place, vehicle, stop or row.
const None = routemap.None
