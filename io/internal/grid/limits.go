package grid

import "errors"

// The limits leave room for 5,000 places, as a matrix with extra columns or as a list of pairs.
const (
	// MaxText is the most text that a grid holds, in bytes. Any position in it fits below the flags.
	MaxText = 1<<30 - 1
	// MaxColumns is the width of a sheet in Excel and LibreOffice.
	MaxColumns = 16_384
	// MaxSheetEntries is the most cells with content in a sheet of a workbook.
	MaxSheetEntries = 30_000_000
	// LongestMatrix is more rows than a matrix has. A longer sheet is a list, which needs few columns,
	// and so may have only maxListEntries.
	LongestMatrix  = 10_000
	maxListEntries = 12_000_000
	// maxSheetRows is a little more than the height of a sheet in Excel.
	maxSheetRows = 1_100_000

	maxRowEntries = 5_100
	maxTextRows   = 30_000_000
	maxCells      = 110_000_000 // empty ones included, up to the last in each row
	maxMergedRows = 100_000
)

// The errors of building a grid are sentences for the user.
var (
	ErrTooWide = errors.New("A row has more than 5,000 entries, and the limit is 5,000 places. " +
		"Split the work by region.")
	ErrDisorder = errors.New("The cells are stored out of order. " +
		"Open the file in a spreadsheet program and save it again.")

	// ErrTooLarge is also what errors.Is finds in the errors of the limits below.
	ErrTooLarge = errors.New("The sheet has more than the limit of 110 million cells, counting the empty ones " +
		"in its rows. Delete the columns that are not needed, or split the work by region.")

	ErrTooManyColumns error = limitError("A row has more than the limit of 16,384 columns. " +
		"Delete the empty columns, and check that each row of the table is on a line of its own.")
	ErrTooManyEntries error = limitError("The sheet has more than the limit of 30 million filled cells. " +
		"Delete the columns that are not needed, or split the work by region.")
	errListTooFull error = limitError("The list has more than the limit of 12 million filled cells. " +
		"Delete the columns that are not needed, or save it as CSV.")
	ErrTooMuchText error = limitError("The sheet has more than the limit of 1 GB of text. " +
		"Delete the columns that are not needed, or split the work by region.")
	errSheetTooLong error = limitError("The sheet has more than the limit of 1,100,000 rows. " +
		"Give the costs as a matrix, or save the list as CSV.")
	errTextTooLong error = limitError("The file has more than the limit of 30 million rows. " +
		"Delete the empty rows, give the costs as a matrix, or split the work by region.")
)

// A limitError names the limit that a sheet is too large for.
type limitError string

func (e limitError) Error() string        { return string(e) }
func (e limitError) Is(target error) bool { return target == ErrTooLarge }
