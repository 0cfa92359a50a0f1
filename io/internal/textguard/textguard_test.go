package textguard

import "testing"

func TestTextThatWouldBeConvertedIsGuarded(t *testing.T) {
	for kind, texts := range map[string][]string{
		"formula":     {"=1+1", " =A1", "+44 20", "-x", "@home", "\tx", "＝A1"},
		"apostrophe":  {"'t Zand", "'7"},
		"number":      {"007", "1.10", "1,5", "1.", ".5", "1 000", "12E3", "1.5e-3", "123456789012", " 12", "１２"},
		"amount":      {"5%", "(5)", "$5", "5 €", "R$ 5", "5 zł", "1 1/2", "5-"},
		"date":        {"3-4", "3/4/5", "1.2.3", "2024-01-05", "3 May", "MARCH1", "Sept-2", "1. Okt", "5月3日"},
		"time":        {"10:30", "10:30:15", "9 am", "9PM", "5 a", "9:30 p.m.", "2024-01-05T10:30:00Z"},
		"truth value": {"TRUE", "false", "Wahr"},
		"error":       {"#N/A", "#REF!", "#DIV/0!"},
	} {
		for _, text := range texts {
			if got := Add(text); got != "'"+text || Remove(got) != text {
				t.Errorf("the %s %q is written as %q and read as %q", kind, text, got, Remove(got))
			}
		}
	}
}

func TestOtherTextIsLeftAlone(t *testing.T) {
	for _, text := range []string{
		"", " ", "Mill", "12", "0", "12345678901", "A=B", "3-4 High Street", "O'Neil", "May", "Van 1", "E5", "12a",
		"1234 AB", "#12", "020 7946 0000", "06 12 34 56 78", "Mayfair 3", "True North",
	} {
		if got := Add(text); got != text {
			t.Errorf("%q is written as %q", text, got)
		}
	}
}

func TestRemoveKeepsTheApostropheOfAName(t *testing.T) {
	for text, want := range map[string]string{"'t Zand": "'t Zand", "'": "'", "'12": "12", "'12 Mill": "12 Mill"} {
		if got := Remove(text); got != want {
			t.Errorf("%q is read as %q", text, got)
		}
	}
}
