package build

import (
	"regexp"

	"rounds/internal/english"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
)

// warnOfUnusedRules names every column that looks like a rule and is not planned with, so that
// nobody takes a plan to keep to it.
func warnOfUnusedRules(log *report.Log, tables []*table.Table, costs *table.Table) {
	for _, t := range tables {
		if t.Saved() || t.Role != role.Sites && t.Role != role.Vehicles && t != costs {
			continue
		}
		columns := t.Columns.Where(func(column int) bool { return isUnusedRule(t, column) })
		if len(columns) == 0 {
			continue
		}
		var headers []string
		for _, column := range columns {
			headers = append(headers, t.ColumnLabel(column))
		}
		n := len(columns)
		message := "The plan does not keep to the " + report.Plural(n, "column ", "columns ") +
			english.List(headers, "and", n) + "."
		remedy := "Check the routes against " + report.Plural(n, "it", "them") + " yourself."
		log.Warn(t.AtTop(columns[0]), message, remedy)
	}
}

// timeRange matches "8:00-12:00", "8.00 – 17.30" and "6:30AM-9AM".
var timeRange = regexp.MustCompile(`(?i)^` + timeOfDay + `\s*(-|–|to)\s*` + timeOfDay)

const timeOfDay = `\d\d?([:.h]\d\d(\s?[ap]m)?|\s?[ap]m)`

func isUnusedRule(t *table.Table, column int) bool {
	held := t.Roles[column]
	if held != role.Detail && held != role.Ignored || t.Corrected(column) || t.Excused[column] {
		return false
	}
	text, row := t.HeaderText(column), t.FirstFilled(column)
	switch {
	case row == none:
		return false
	case t.Role == role.LegList: // its other costs are not rules, but choices
		return header.SoundsLikeARule(text) && header.LegRole(text) == role.Ignored
	case header.SoundsLikeARule(text), timeRange.MatchString(t.Text(row, column)):
		return true
	case t.Role == role.Vehicles:
		asVehicles := header.VehicleRole(text)
		asSites := header.SiteRole(text)
		isPosition := asSites == role.Latitude || asSites == role.Longitude || asSites == role.Position
		return asVehicles != role.Ignored && asVehicles != role.Name || isPosition || asSites.SiteField() != nil
	}
	// A second load, or the vehicle that is to go there.
	return header.SiteRole(text).SiteField() != nil || header.VehicleRole(text) == role.Name
}
