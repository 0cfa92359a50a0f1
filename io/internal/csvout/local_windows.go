package csvout

import "golang.org/x/sys/windows/registry"

// Local returns the dialect that Excel expects under the user's regional settings.
func Local() Dialect {
	key, err := registry.OpenKey(registry.CURRENT_USER, `Control Panel\International`, registry.QUERY_VALUE)
	if err != nil {
		return Comma
	}
	defer func() { _ = key.Close() }() // it was only read

	// A value that cannot be read is empty, which leads to the default.
	list, _, _ := key.GetStringValue("sList")
	decimal, _, _ := key.GetStringValue("sDecimal")
	switch {
	case decimal == ",":
		return Semicolon
	case list == ";":
		return Dialect{Separator: ';', DecimalMark: '.'}
	}
	return Comma
}
