package value

import (
	"math"
	"strconv"
	"testing"

	"rounds/io/internal/grid"
)

func text(s string) grid.Cell { return grid.Cell{Text: s} }

func TestNumbers(t *testing.T) {
	for unit, cases := range map[string]map[string]float64{
		"": {
			"12": 12, "12.5": 12.5, "12,5": 12.5, ".5": 0.5, ",5": 0.5, "5.": 5,
			"0.125": 0.125, "0,125": 0.125, "1234,567": 1234.567,
			"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234,5": 1234.5,
			"1\u00a0234": 1234, "1\u202f234,567": 1234.567, "1'234.50": 1234.5,
			"1,234,567": 1234567, "1.234.567": 1234567, "12,34,567": 1234567,
			"1.234e3": 1234, "1,234E+03": 1234, "1e-2": 0.01,
			"１２．５": 12.5, "+7": 7, "'7": 7, "-7": -7, "−7": -7, "(7)": -7, "7.5-": -7.5, "12,-": 12, "-0": 0,
			"541.4409324577817": 541.4409324577817,
		},
		"km": {"12km": 12, "12,5 KM": 12.5, "1,234.5 kms": 1234.5, "3 км": 3},
		"m":  {"45m": 45, "1 200 m": 1200},
		"$":  {"$1,234.50": 1234.5, "12 USD": 12, "-$5": -5},
		"€":  {"€ 3,50": 3.5, "3 EUR": 3},
		"min": {
			"1 min": 1, "11 mins": 11, "1 hour 0 mins": 60, "2 hours, 5 minutes": 125,
			"1 day 2 hours": 1560, "1h30": 90, "1h 5m 30s": 65.5,
			"1,5 h": 90, "90 s": 1.5, "1:30": 90, "01:30:00": 90,
			"30:00:30": 1800.5, "1:30 h": 90, "12:30 min": 12.5, "12:30:00 AM": 30,
			"1 day, 0:30:00": 1470, "0 days 01:30:00": 90, "PT01H30M00S": 90, "1 Std. 5 Min.": 65, "1時間5分": 65,
		},
	} {
		for spelling, want := range cases {
			v := Of(text(spelling))
			rightSign := math.Signbit(v.Number) == (want < 0)
			if v.Class != Number || v.Number != want || v.Unit.String() != unit || !rightSign {
				t.Errorf("%q gives %+v, want %v %s", spelling, v, want, unit)
			}
		}
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	for class, spellings := range map[Class][]string{
		Missing: {"-", "—", "NA", "n/a", "#N/A", "#NV", "#Н/Д", "null", "NaN", "None"},
		Closed:  {"x", "X", "inf", "Infinity", "∞", "no road"},
		Words: {
			".", "e5", "1e", "1e999", "-inf", "0x10", "1_000", "1e1_0",
			"1,23,4", "1.2.3", "12 34", "1,234.5,6", "1 2,5", "about 5", "5 apples",
			"km 5", "5-7", "1/2", "5%", "1:75", "1:5", "1:30:", ":30", "1:30 km", "5 km 1:30", "p1d",
			"1111111111111111111:30", "5 min 1 h", "5 km 300 m", "2024-01-05", "#REF!", "P1", "--5",
		},
	} {
		for _, spelling := range spellings {
			if v := Of(text(spelling)); v.Class != class {
				t.Errorf("%q gives %+v, want class %d", spelling, v, class)
			}
		}
	}
}

func TestStoredCellsIgnoreTheDecimalMark(t *testing.T) {
	c := Convention{Decimal: ','}
	for cell, want := range map[grid.Cell]float64{
		text("1.234"): 1234, {Text: "1.234", Kind: grid.Number}: 1.234,
		{Text: "4.5138888888888888E-2", Kind: grid.Days}: 65, {Text: "PT1H0M1.500S", Kind: grid.Period}: 60.025,
	} {
		if got := c.Read(cell).Number; got != want {
			t.Errorf("%+v gives %v", cell, got)
		}
	}
}

func TestSurveyFindsTheDecimalMark(t *testing.T) {
	for other, want := range map[string]byte{
		"12": 0, "2,345": 0, "0.000": '.', "12,5": ',', "1.000.000": ',', "1,000,000": '.', "1.5 km": '.',
	} {
		var s Survey
		s.Add(text(other), 0, 0)
		s.Add(text("1,234"), 0, 0)
		if s.Decimal() != want || s.Doubt.Text == "" {
			t.Errorf("beside %q the mark is %q", other, s.Decimal())
		}
	}
}

func TestUnitIn(t *testing.T) {
	for heading, want := range map[string]string{
		"Distance (km)": "km", "time_s": "s", "Cost in €": "€", "**Distance in kilometer": "km",
		"Minutes": "min", "Length [m]": "m",
		"Yard": "", "Plan M": "", "km per hour": "km", "km and minutes": "", "Visits per day": "", "data_t": "",
	} {
		if got := UnitIn(heading).String(); got != want {
			t.Errorf("%q names %q, not %q", heading, got, want)
		}
	}
}

func TestDegrees(t *testing.T) {
	for spelling, want := range map[string]float64{
		"52,125": 52.125, "-3.5": -3.5, "−3.5": -3.5, "3.5 W": -3.5, "S 33°30'": -33.5, `10°15'36"N`: 10.26, "1e1": 10,
	} {
		if v := Degrees(text(spelling)); v.Class != Number || math.Abs(v.Number-want) > 1e-12 {
			t.Errorf("%q gives %+v", spelling, v)
		}
	}
}

func FuzzValue(f *testing.F) {
	for _, seed := range []string{
		"1,234.5", "1.234", "1 hour 5 mins", "01:30:00", "(€ 3,50)", "1e5", "0.1234567890123456789", "52°30'N",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, spelling string) {
		v := Of(text(spelling))
		if math.IsNaN(v.Number) || math.IsInf(v.Number, 0) || v.Class != Number && v.Number != 0 {
			t.Fatalf("%q gives %+v", spelling, v)
		}
		if want, err := strconv.ParseFloat(spelling, 64); err == nil && v.Class == Number && v.Number != want {
			t.Fatalf("%q gives %v, not %v", spelling, v.Number, want)
		}
		var s Survey
		s.Add(text(spelling), 0, 0)
		if s.Doubt.Text == "" && (Convention{Decimal: ','}).Read(text(spelling)) != v {
			t.Fatalf("%q depends on the decimal mark, but the survey has no doubt", spelling)
		}
		Degrees(text(spelling))
	})
}
