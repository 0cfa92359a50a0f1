package importer_test

import (
	"testing"

	"rounds/io/importer"
)

const (
	numberedRead = "1 2 3: 0 5 7 / 5 0 3 / 7 3 0"
	abcdRead     = "A B C D: 0 5 7 9 / 5 0 3 4 / 7 3 0 6 / 9 4 6 0"
)

func TestMatrixLayouts(t *testing.T) {
	runReadCases(t, network, []readCase{
		{"clean", files(abc), abcRead, ""},
		{"one place", files(",A\nA,4\n"), "A: 4", ""},
		{"two places, one way", files(",A,B\nA,0,5\nB,x,0\n"), "A B: 0 5 / x 0", "cut off"},
		{"all zero", files(",A,B,C\nA,0,0,0\nB,0,0,0\nC,0,0,0\n"), "A B C: 0 0 0 / 0 0 0 / 0 0 0", ""},
		{"repeat costs", files(",A,B\nA,9,5\nB,4,\n"), "A B: 9 5 / 4 0", ""},
		{"corner", files("From/To,A,B,C\nA,0,5,7\nB,5,0,3\nC,7,3,0"), abcRead, ""},
		{"no corner cell", files("A,B,C\nA,0,5,7\nB,5,0,3\nC,7,3,0"), abcRead, ""},
		{"no corner cell, spaces", files("\"A\" \"B\" \"C\"\n\"A\" 0 5 7\n\"B\" 5 0 3\n\"C\" 7 3 0"), abcRead, ""},
		{"no corner cell, numbered", files("1,2,3\n1,0,5,7\n2,5,0,3\n3,7,3,0"), numberedRead, ""},
		{"no corner cell, rows numbered", files("A,B,C\n1,0,5,7\n2,5,0,3\n3,7,3,0"), abcRead, "same order"},
		{"ids above", files("310,7,120\n0,5,7\n5,0,3\n7,3,0"), "310 7 120: 0 5 7 / 5 0 3 / 7 3 0", "read as the names"},
		{"ids beside", files("310,0,5,7\n7,5,0,3\n120,7,3,0"), "310 7 120: 0 5 7 / 5 0 3 / 7 3 0", "read as the names"},
		{"header only", files("A,B,C\n0,5,7\n5,0,3\n7,3,0"), abcRead, ""},
		{"numbered header only", files("0,1,2\n0,5,7\n5,0,3\n7,3,0"), "0 1 2: 0 5 7 / 5 0 3 / 7 3 0", ""},
		{"labels only", files("A,0,5,7\nB,5,0,3\nC,7,3,0"), abcRead, ""},
		{"numbered labels only", files("1,0,5,7\n2,5,0,3\n3,7,3,0"), numberedRead, ""},
		{"labels last", files("C,B,A,\n7,5,0,A\n3,0,5,B\n0,3,7,C"), abcRead, ""},
		{"bare", files("0,5,7\n5,0,3\n7,3,0"), numberedRead, ""},
		{"bare with an empty diagonal", files(",5.5,7\n5.5,,3\n7,3,"), "1 2 3: 0 5.5 7 / 5.5 0 3 / 7 3 0", ""},
		{
			"bare, places in a line", files("0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0"),
			"1 2 3 4: 0 1 2 3 / 1 0 1 2 / 2 1 0 1 / 3 2 1 0", "",
		},
		{"bare, three places with a detour", files("0,2,9\n2,0,4\n9,4,0"), "1 2 3: 0 2 9 / 2 0 4 / 9 4 0", ""},
		{
			"bare, edges that count", files("0,1,2,3\n1,0,2,3\n2,2,0,3\n3,3,3,0"),
			"1 2 3 4: 0 1 2 3 / 1 0 2 3 / 2 2 0 3 / 3 3 3 0", "counts up from here",
		},
		{
			"costs as small as the numbers above", files("1,2,3\n0,3,2\n3,0,1\n2,1,0"), "1 2 3: 0 3 2 / 3 0 1 / 2 1 0",
			"",
		},
		{
			"From above and To beside", files(",,From,\n,,A,B\nTo,A,0,5\n,B,6,0"), "A B: 0 6 / 5 0",
			"each column is read as the costs from",
		},
		{
			"From above and To in the corner", files(",Origin,\nDestination,A,B\nA,0,5\nB,6,0"), "A B: 0 6 / 5 0",
			"each column is read as the costs from",
		},
		{
			"To before From in the corner", files("To/From,A,B\nA,0,5\nB,6,0"), "A B: 0 5 / 6 0",
			"names the destination first",
		},
		{"To before From, the same both ways", files("To/From" + abc), abcRead, ""},
		{"postcodes beside the names", files("Name,Zip,A,B,C\nA,2210,0,5,7\nB,2214,5,0,3\nC,2210,7,3,0"), abcRead, ""},
		{
			"whole lines in quotes", files(`",A,B,C"` + "\n" + `"A,0,5,7"` + "\n" + `"B,5,0,3"` + "\n" + `"C,7,3,0"`),
			abcRead, "Column A holds whole rows",
		},
		{
			"a row copied from another", files(",A,B,C\nA,0,5,7\nB,5,0,3\nC,5,0,3"), "A B C: 0 5 7 / 5 0 3 / 5 0 3",
			"cell D4: C → C is 3, but C → B is 0",
		},
		{"bare after its size", files("3\n  0  5  7\n  5  0  3\n  7  3  0\n"), numberedRead, ""},
		{"numbered", files(",1,2,3\n1,0,5,7\n2,5,0,3\n3,7,3,0"), numberedRead, ""},
		{"numbered with an empty diagonal", files(",1,2,3\n1,,5,7\n2,5,,3\n3,7,3,"), numberedRead, ""},
		{
			"numbered with 0 in the corner", files("0,1,2,3\n1,0,5,7\n2,5,0,3\n3,7,3,0"), numberedRead,
			"read as the names",
		},
		{
			"numbered from 0 with 0 in the corner", files("0,0,1,2\n0,0,5,7\n1,5,0,3\n2,7,3,0"),
			"0 1 2: 0 5 7 / 5 0 3 / 7 3 0", "read as the names",
		},
		{
			"numbered as floats", files(",1,2,3\n1.0,0,5,7\n2.0,5,0,3\n3.0,7,3,0"),
			"1.0 2.0 3.0: 0 5 7 / 5 0 3 / 7 3 0", "",
		},
		{"ids in any order", files("id,31,7,12\n31,0,5,7\n7,5,0,3\n12,7,3,0"), "31 7 12: 0 5 7 / 5 0 3 / 7 3 0", ""},
		{
			"rows from 0, columns from 1", files(",1,2,3\n0,0,5,7\n1,5,0,3\n2,7,3,0"), "0 1 2: 0 5 7 / 5 0 3 / 7 3 0",
			"same order",
		},
		{"names beside numbers", files(",V1,V2,V3\nA,0,5,7\nB,5,0,3\nC,7,3,0"), abcRead, "same order"},
		{
			"ids with an X above", files(",X31,X7,X12\n31,0,5,7\n7,5,0,3\n12,7,3,0"), "31 7 12: 0 5 7 / 5 0 3 / 7 3 0",
			"same order",
		},
		{
			"a pivot table",
			files(
				"Sum of km,Labels,,,\nLabels,A,B,C,Grand Total\nA,,5,7,12\nB,5,,3,8\nC,7,3,,10\nGrand Total,12,8,10,30",
			),
			abcRead + " km", "is not a place",
		},
		{"names above an index", files(",A,B,C\n0,0,5,7\n1,5,0,3\n2,7,3,0"), abcRead, "same order"},
		{"index and names", files(",City,A,B,C\n0,A,0,5,7\n1,B,5,0,3\n2,C,7,3,0"), abcRead, ""},
		{"ids and names", files("ID,Name,1,2,3\n1,A,0,5,7\n2,B,5,0,3\n3,C,7,3,0"), abcRead, ""},
		{"ids and names both ways", files(",,1,2,3\n,,A,B,C\n1,A,0,5,7\n2,B,5,0,3\n3,C,7,3,0"), abcRead, ""},
		{"rows in another order", files(",C,A,B\nA,7,0,5\nB,3,5,0\nC,0,7,3"), abcRead, ""},
		{"case and spacing", files(",a , b,c\nA,0,5,7\nB,5,0,3\nC,7,3,0"), abcRead, ""},
		{
			"dots for spaces", files(",New.York,Sao.Luis\nNew York,0,5\nSão Luis,4,0"), "New York São Luis: 0 5 / 4 0",
			"",
		},
		{
			"a misspelt label", files(",Mill,Harbor,Yard\nMill,0,5,7\nHarbour,5,0,3\nYard,7,3,0"),
			"Mill Harbour Yard: 0 5 7 / 5 0 3 / 7 3 0", "cell A3: The row “Harbour” and the column “Harbor”",
		},
		{
			"a misspelt label out of order", files(",Harbor,Yard,Mill\nMill,5,7,0\nHarbour,0,3,5\nYard,3,0,7"),
			"Mill Harbour Yard: 0 5 7 / 5 0 3 / 7 3 0", "“Harbor”",
		},
		{"title and notes", files("Travel in km\nMade,2024\n\n" + abc + "\nSource:,the atlas\n"), abcRead + " km", ""},
		{
			"empty rows and columns", files("\n,,,A,,B,C,\n,A,,0,,5,7,\n,,,,,,,\n,B,,5,,0,3,\n \n,C,,7,,3,0,\n,,,,,,,"),
			abcRead, "",
		},
		{"double spaced", files(",A,B,C\r\r\nA,0,5,7\r\r\nB,5,0,3\r\r\nC,7,3,0\r\r\n"), abcRead, ""},
		{"From and To around it", files(",,To,,\n,,A,B,C\nFrom,A,0,5,7\n,B,5,0,3\n,C,7,3,0"), abcRead, ""},
		{
			"totals", files(",A,B,C,Total\nA,0,5,7,12\nB,5,0,3,8\nC,7,3,0,10\nTotal,12,8,10,30"), abcRead,
			"“Total” is not a place",
		},
		{"a place called Total", files(",A,Total\nA,0,5\nTotal,4,0"), "A Total: 0 5 / 4 0", ""},
		{
			"places called like headers", files(",Depot,X,Y\nDepot,0,5,7\nX,5,0,3\nY,7,3,0"),
			"Depot X Y: 0 5 7 / 5 0 3 / 7 3 0", "“Depot” sounds like a depot",
		},
		{
			"header only, called like headers", files("Depot,X,Y\n0,5,7\n5,0,3\n7,3,0"),
			"Depot X Y: 0 5 7 / 5 0 3 / 7 3 0", "“Depot” sounds like a depot",
		},
		{
			"a Markdown table",
			files(
				"```\n| | A | B | C |\n|---|---|---|---|\n| A | 0 | 5 | 7 |\n| B | 5 | 0 | 3 |\n| C | 7 | 3 | 0 |\n```",
			),
			abcRead, "",
		},
		{
			"pasted", []importer.Source{importer.Pasted("\tA\tB\tC\r\nA\t0\t5\t7\r\nB\t5\t0\t3\r\nC\t7\t3\t0\r\n")},
			abcRead, "",
		},
		{
			"guarded names", files(",'=1+1,'007,''t\n'=1+1,0,5,7\n'007,5,0,3\n''t,7,3,0"),
			"=1+1 007 't: 0 5 7 / 5 0 3 / 7 3 0", "",
		},
	})
}

func TestTriangles(t *testing.T) {
	runReadCases(t, network, []readCase{
		{
			"lower, without the first row", files(",A,B,C,D\nB,5,0,,\nC,7,3,0,\nD,9,4,6,0"), abcdRead,
			"“A” has a column but no row",
		},
		{
			"upper, without the last row", files(",A,B,C,D\nA,0,5,7,9\nB,,0,3,4\nC,,,0,6"), abcdRead,
			"“D” has a column but no row",
		},
		{
			"lower, after a column of other numbers", files(",Account,A,B,C\nA,4410,0,,\nB,1200,5,0,\nC,3305,7,3,0"),
			abcRead, "not read as costs",
		},
		{"upper", files(",A,B,C\nA,,5,7\nB,,,3\nC,,,"), abcRead, "upper triangle"},
		{"lower, ragged", files(",A,B,C\nA,0\nB,5,0\nC,7,3,0"), abcRead, "lower triangle"},
		{"upper, header only", files("A,B,C\n,5,7\n,,3\n,,"), abcRead, "upper triangle"},
		{"lower, header only", files("A,B,C\n,,\n5,,\n7,3,"), abcRead, "lower triangle"},
		{
			"lower, index and two labels", files("0,A,1 High St,0.0,,\n1,B,2 Low St,5,0.0,\n2,C,3 Mid St,7,3,0.0"),
			abcRead, "lower triangle",
		},
		{"dashes", files(",A,B,C\nA,-,5,7\nB,-,-,3\nC,-,-,-"), abcRead, "upper triangle"},
		{"zeros", files(",A,B,C,D\nA,0,5,7,9\nB,0,0,3,4\nC,0,0,0,6\nD,0,0,0,0"), abcdRead, "zeros in the other"},
		{"crosses", files(",A,B,C,D\nA,x,x,x,x\nB,5,x,x,x\nC,7,3,x,x\nD,9,4,6,x"), abcdRead, "lower triangle"},
		{"sorted rows", files(",B,A,C\nA,,,3\nB,,5,7\nC,,,"), "A B C: 0 5 3 / 5 0 7 / 3 7 0", "triangle"},
		{"lower steps", files(",A,B,C\nB,5\nC,7,3\nD,9,4,6"), abcdRead, "lower triangle"},
		{"upper steps", files(",B,C,D\nA,5,7,9\nB,,3,4\nC,,,6"), abcdRead, "upper triangle"},
		{"numbered steps", files(",1,2,3\n2,5,,\n3,7,3,\n4,9,4,6"), "1 2 3 4" + abcdRead[7:], "lower triangle"},
		{"names on the diagonal", files("A\n5,B\n7,3,C\n9,4,6,D"), abcdRead, "lower triangle"},
		{"bare", files("0\n5,0\n7,3,0"), numberedRead, "lower triangle"},
		{
			"bare without a diagonal", files("5\n7,3\n9,4,6\n1,2,8,10"),
			"1 2 3 4 5: 0 5 7 9 1 / 5 0 3 4 2 / 7 3 0 6 8 / 9 4 6 0 10 / 1 2 8 10 0", "5 places without their diagonal",
		},
		{
			"one blank is no road", files(",A,B,C\nA,0,5,7\nB,5,0,3\nC,,3,0"), "A B C: 0 5 7 / 5 0 3 / x 3 0",
			"1 leg has no road, such as C to A",
		},
	})
}

func TestCells(t *testing.T) {
	pair := func(there, back string) []importer.Source { return files(";A;B\nA;0;" + there + "\nB;" + back + ";0") }
	runReadCases(t, network, []readCase{
		{"decimal commas", pair("1,234", "12,5"), "A B: 0 1.234 / 12.5 0", ""},
		{"thousands points", pair("1.234", "1.234,5"), "A B: 0 1234 / 1234.5 0", ""},
		{"thousands commas", pair("1,234", "12.5"), "A B: 0 1234 / 12.5 0", ""},
		{
			"thousands commas in a CSV file", files(",A,B\nA,0,\"1,234\"\nB,950,0"), "A B: 0 1234 / 950 0",
			"“1,234” are read as 1234",
		},
		{"three decimals in a CSV file", files(",A,B\nA,0,1.234\nB,2.500,0"), "A B: 0 1.234 / 2.5 0", ""},
		{
			"mixed lengths", files(",A,B,C\nA,1 m,5 km,7 km\nB,5000 m,0,3 km\nC,7 km,3 km,0"),
			"A B C: 0.001 5 7 / 5 0 3 / 7 3 0 km", "",
		},
		{"money", pair("12,50 €", "€ 13"), "A B: 0 12.5 / 13 0 €", ""},
		{"durations", pair("1:30", "1 hour 5 mins"), "A B: 0 90 / 65 0 min", ""},
		{"m for minutes", pair("45m", "1h 5m"), "A B: 0 45 / 65 0 min", ""},
		{"a number among durations", pair("1:30", "45"), "A B: 0 90 / 45 0 min", "1 has none and is read as min"},
		{"hours by the corner", files("Time (h),A,B\nA,0,1.5\nB,1:15,0"), "A B: 0 1.5 / 1.25 0 h", ""},
		{
			"no road", files(",A,B,C,D\nA,x,1,-,NA\nB,null,inf,1,\nC,#N/A,∞,-,1\nD,1,X,n/a,NaN"),
			"A B C D: 0 1 x x / x 0 1 x / x x 0 1 / 1 x x 0", "8 legs have no road",
		},
		{
			"rounding noise", pair("5231.23490151541", "5231.23490151607"), "A B: 0 5231.234902 / 5231.234902 0",
			"only by rounding",
		},
	})
}

func TestLists(t *testing.T) {
	runReadCases(t, network, []readCase{
		{
			"regions before the towns",
			files("from_state,from_city,to_state,to_city,cost\nN,A,N,B,5\nN,A,S,C,7\nN,B,S,C,3"),
			abcRead, "one way only",
		},
		{
			"times of day after the towns",
			files("From,To,Departure,Arrival,Cost\nA,B,8:00,8:05,5\nA,C,9:00,9:07,7\nB,C,7:00,7:03,3"), abcRead,
			"one way only",
		},
		{
			"coordinates beside the costs", files("From,To,Cost,Load,X,Y\nA,B,5,1,0,0\nA,C,7,1,0,0\nB,C,3,2,4,3"),
			abcRead, "one way only",
		},
		{
			"twin headers", files("Town 1,Town 2,Cost\nA,B,5\nC,D,3"), "A B C D: 0 5 x x / 5 0 x x / x x 0 3 / x x 3 0",
			"cut off",
		},
		{
			"one way each", files("From,To,Cost\nA,B,5\nA,C,7\nB,C,3"), abcRead,
			"3 pairs are listed one way only, and taken to cost the same",
		},
		{"no header", files("A,B,5\nA,C,7\nB,C,3\nC,B,3"), abcRead, "2 pairs"},
		{"numbered, no header", files("1,2,5\n1,3,7\n2,3,3"), numberedRead, "3 pairs"},
		{"spaces", files("From To Cost\nA B 5\nA C 7\nB C 3"), abcRead, "3 pairs"},
		{"foreign header", files("Kust;Kuhu;Kaugus\nA;B;5\nA;C;7\nB;C;3"), abcRead, "3 pairs"},
		{"numbered header", files("City1,City2,Dist\nA,B,5\nA,C,7\nB,C,3"), abcRead, "3 pairs"},
		{"an index in front", files(",p,q,r\n0,A,B,5\n1,A,C,7\n2,B,C,3"), abcRead, "3 pairs"},
		{
			"a column between", files("Town 1,Zone 1,Town 2,Zone 2,Miles\nA,N,B,N,5\nA,N,C,S,7\nB,N,C,S,3\nC,S,A,N,7"),
			abcRead + " mi", "2 pairs",
		},
		{"columns reversed", files("Cost,To,From\n5,B,A\n4,A,B"), "A B: 0 5 / 4 0", ""},
		{
			"coordinates between",
			files(
				"origin_id,origin_lat,origin_lon,destination_id,destination_lat,distance_km\n" +
					"A,1.5,2.5,B,3.5,5\nB,3.5,4.5,A,1.5,4",
			),
			"A B: 0 5 / 4 0 km", "",
		},
		{
			"units and a total", files("Roads\n\nFrom,To,Cost\n,,km\nA,B,5\nb,a,4\nTotal,,9"), "A B: 0 5 / 4 0 km",
			"“Total” is a total",
		},
		{
			"one-way costs are not mirrored", files("From,To,Cost\nA,B,5\nB,A,6\nB,C,3\nC,A,7"),
			"A B C: 0 5 x / 6 0 3 / 7 x 0", "no road back",
		},
		{
			"a closed way back", files("From,To,Cost\nA,B,5\nB,A,x\nB,C,3\nC,A,7"), "A B C: 0 5 7 / x 0 3 / 7 3 0",
			"1 leg has no road",
		},
		{"repeats and duplicates", files("From,To,Cost\nA,A,2\nA,B,5\nA,B,5\nB,A,5"), "A B: 2 5 / 5 0", ""},
		{
			"near twins", files("From,To,Cost\nA,Sao,5\nSão,A,5"), "A Sao São: 0 5 5 / 5 0 x / 5 x 0",
			"“São” and “Sao” are read as two places",
		},
	})
}

func TestWarningsAboutCosts(t *testing.T) {
	const head = ",A,B,C,D\n"
	for _, c := range []struct{ says, text string }{
		{
			"cell E2: A → D is 11,835, but D → A is 1,835. Check this cell and B5",
			"A,0,900,1400,11835\nB,900,0,700,1300\nC,1400,700,0,1600\nD,1835,1300,1600,0",
		},
		{"A → D is 99,999, while the next highest cost is 7", "A,0,5,7,99999\nB,5,0,3,4\nC,7,3,0,6\nD,99999,4,6,0"},
		{"4 legs between different places cost 0, such as A → C", "A,0,5,0,9\nB,5,0,3,0\nC,0,3,0,6\nD,9,0,6,0"},
		{
			"D is cut off: no roads lead both there and back from the other 3",
			"A,0,5,7,9\nB,5,0,3,4\nC,7,3,0,6\nD,x,x,x,0",
		},
	} {
		if got := notes(mustRead(t, files(head+c.text), importer.Choices{})); !contains(got, c.says) {
			t.Errorf("want %q in:\n%s", c.says, got)
		}
	}
}
