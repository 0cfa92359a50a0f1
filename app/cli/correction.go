package cli

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/names"
	"rounds/io/importer"
)

func correctTable(corrections map[string]importer.Correction, tables []importer.Table, a assignment) error {
	aliases := make([][]string, len(tables))
	for i, table := range tables {
		aliases[i] = tableAliases(table)
	}
	i, err := findOne("--table", "table", a.name, aliases)
	if err != nil {
		return err
	}
	role, err := parseRole("--table", a.value, importer.Roles())
	if err != nil {
		return err
	}
	corrections[tables[i].ID] = importer.Correction{Role: role}
	return nil
}

// correctColumn finds the column by its header or letter, with "TABLE:" in front where needed.
func correctColumn(corrections map[string]importer.Correction, tables []importer.Table, a assignment) error {
	var owners []importer.Table
	var columns []importer.Column
	var aliases [][]string
	for _, table := range tables {
		if len(table.Role.ColumnRoles()) == 0 {
			continue
		}
		for _, column := range table.Columns {
			var own []string
			for _, alias := range tableAliases(table) {
				own = append(own, alias+":"+column.Letter, alias+":"+column.Header)
			}
			owners = append(owners, table)
			columns = append(columns, column)
			aliases = append(aliases, append(own, column.Header, column.Letter))
		}
	}
	i, err := findOne("--column", "column", a.name, aliases)
	if err != nil {
		return err
	}
	role, err := parseRole("--column", a.value, owners[i].Role.ColumnRoles())
	if err != nil {
		return err
	}
	correction := corrections[owners[i].ID]
	if correction.Columns == nil {
		correction.Columns = map[int]importer.ColumnRole{}
	}
	correction.Columns[columns[i].Index] = role
	corrections[owners[i].ID] = correction
	return nil
}

func tableAliases(table importer.Table) []string {
	if table.Where.Sheet == "" {
		return []string{table.ID, table.Where.File}
	}
	return []string{table.ID, table.Where.Sheet}
}

// findOne returns the only thing that has the name among its aliases. The first alias is unique.
func findOne(flag, noun, name string, aliases [][]string) (int, error) {
	var matches []string
	found := -1
	key := names.Key(name)
	for i, own := range aliases {
		if names.Key(own[0]) == key {
			return i, nil
		}
		if slices.ContainsFunc(own, func(alias string) bool { return names.Key(alias) == key }) {
			found = i
			matches = append(matches, fmt.Sprintf("%q", own[0]))
		}
	}
	switch len(matches) {
	case 0:
		return 0, badUsage("%s: there is no %s called %q.%s rounds inspect lists them.",
			flag, noun, name, suggestion(name, slices.Concat(aliases...)))
	case 1:
		return found, nil
	}
	return 0, badUsage("%s: %q could mean several. Write %s.", flag, name, english.List(matches, "or", mostListed))
}

func parseRole[R fmt.Stringer](flag, word string, roles []R) (R, error) {
	words := make([]string, len(roles))
	for i, role := range roles {
		words[i] = roleWord(role.String())
		if words[i] == roleWord(word) {
			return role, nil
		}
	}
	var none R
	return none, badUsage("%s: %q is not one of %s.", flag, word, english.List(words, "or", len(words)))
}

// roleWord turns a role's name into one that needs no quotes in a shell: "repeat-cost".
func roleWord(name string) string {
	isSeparator := func(r rune) bool { return r < 'a' || r > 'z' }
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), isSeparator), "-")
}
