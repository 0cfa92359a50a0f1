package window

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func TestChangesToTheOwnSheetAreOffered(t *testing.T) {
	u := newUser(t)
	u.watchPace = time.Millisecond
	u.openShops(10)
	u.saveWork()
	before := u.drivers()
	saved := u.work.path
	u.choose("Close")

	u.writeFile("shops.csv", strings.Replace(u.readFile("shops.csv"), "Stop 003", "Mill", 1)+"Dock,10,20,1\n")
	u.openPaths([]string{saved})
	u.waitUntil(func() bool { return strings.Contains(u.screen(), "1 new and 1 renamed") })
	u.press("See the changes…")
	u.sees("Dock", "Stop 003 is now called Mill.")
	u.press("Take them in")
	before["Mill"] = before["Stop 003"]
	delete(before, "Stop 003")
	u.keptDrivers(before, "Dock")

	u.writeFile("shops.csv", u.readFile("shops.csv")+"Pier,east,20,1\n")
	u.waitUntil(func() bool { return strings.Contains(u.screen(), "cannot be read as before") })
	u.press("See why…")
	u.sees("B13")
	u.press("Close")
	u.press("Undo")
	expect(u, "places after one undo", len(u.work.doc.Network().Places), 10)
}

func TestAWorkbookEditedInExcelOpensRepaired(t *testing.T) {
	u := newUser(t)
	u.watchPace = time.Millisecond
	u.openShops(10)
	u.saveWork()
	before := u.drivers()

	file, err := excelize.OpenFile(u.work.path)
	u.must(err)
	u.must(file.RemoveRow("Sites", 8))
	rows, err := file.GetRows("Sites")
	u.must(err)
	visitsCell, err := excelize.CoordinatesToCellName(slices.Index(rows[0], "Visits")+1, 3)
	u.must(err)
	u.must(file.SetCellValue("Sites", visitsCell, 2))
	u.must(file.Save())
	u.must(file.Close())
	u.waitUntil(func() bool { return strings.Contains(u.screen(), "was changed by another program") })
	u.press("Open it again")
	u.sees("The workbook was changed after it was saved.")
	expect(u, "visits to Stop 001", u.visits(1), 2)
	delete(before, "Stop 006")
	u.keptDrivers(before)
}
