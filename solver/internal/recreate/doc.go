// Package recreate is the route engine. It plans under every rule that depends on which route makes
// which visit, and when. It repairs plans, and improves them by ruin and recreate under simulated
// annealing (Christiaens and Vanden Berghe, "Slack induction by string removals").
//
// There is one route for each shift, and a pool of the visits that are on none. The rules fall into
// three groups:
//
//   - Who may make a visit, and on which day (admission.go, days.go, locks.go), is never broken.
//   - The time between a site's visits (slots.go) is never broken either. Each visit has a slot, a range
//     of time within its hours and far enough from the slots of the others. So no route depends on another.
//   - Limits (pricing.go), and keeping to slots and shifts (timing.go), may be broken at a price.
//
// Every position is priced under all of them in constant time. The engine is the stage of last resort, so
// it must know every kind of model.Rules.
package recreate
