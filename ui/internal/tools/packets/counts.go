package packets

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

func apidText(apid int) string {
	if apid < 0 {
		return kit.Missing
	}
	return strconv.Itoa(apid)
}

type apidRow struct {
	instrument string
	scl.PacketCount
}

var apidColumns = columns{
	{title: "APID", width: 36, align: fyne.TextAlignTrailing}, {title: "DATA GROUP", width: 110, share: 5},
	numberColumn("RATE /s"), numberColumn("RECEIVED"),
	numberColumn("GAPS"), numberColumn("MISSING"), numberColumn("SHORT"), numberColumn("UNKNOWN"),
}

// apidListing is the item that holds one instrument's counts for each APID, as JSON.
type apidListing struct {
	instrument string
	item       *app.Item
}

func watchAPIDs(links []link) (listings []apidListing) {
	for _, l := range links {
		listings = append(listings, apidListing{l.name, l.item("apids")})
	}
	return listings
}

func apidsPanel(s *panel.Scope, listings []apidListing) fyne.CanvasObject {
	table := newTable(apidColumns, func(row apidRow, cells []*kit.Text) {
		cells[0].SetText(apidText(row.APID))
		if row.Group != "" {
			cells[1].Set(row.Group, theme.Text)
		} else {
			cells[1].Set(row.instrument+": none decoded", theme.Caution)
		}
		cells[2].SetText(fmt.Sprintf("%.2f", row.RateHz))
		cells[3].SetText(strconv.FormatInt(row.Received, 10))
		for i, count := range []int64{row.Gaps, row.Missing, row.Short, row.Unknown} {
			setFaults(cells[4+i], count)
		}
	})
	body := followRows(s, table, "No packet has come", func() (rows []apidRow, firstErr error) {
		for _, listing := range listings {
			counts, err := control.Decode[[]scl.PacketCount]("the packet counts of "+listing.instrument, listing.item.Value().Text)
			firstErr = cmp.Or(firstErr, err)
			for _, count := range counts {
				rows = append(rows, apidRow{listing.instrument, count})
			}
		}
		return rows, firstErr
	})
	return kit.NewFlushPanel("Packets", apidColumns.withHeader(body), kit.NewText("Their items are under Data", kit.Caption))
}

var gapColumns = columns{
	{title: "UTC", width: 62},
	{title: "INSTRUMENT", width: 80, share: 2},
	{title: "APID", width: 36, share: 0.4, align: fyne.TextAlignTrailing},
	{title: "COUNTS", width: 104, share: 0.6, align: fyne.TextAlignTrailing},
	numberColumn("MISSING"),
}

// gapsPanel lists the sequence gaps that the item recent holds as JSON.
func gapsPanel(s *panel.Scope, recent *app.Item) fyne.CanvasObject {
	table := newTable(gapColumns, func(gap scl.PacketGap, cells []*kit.Text) {
		cells[0].Set(format.Clock(gap.Time), theme.Muted)
		cells[1].SetText(gap.Instrument)
		cells[2].SetText(apidText(gap.APID))
		cells[3].SetText(fmt.Sprintf("%d to %d", gap.Before, gap.After))
		setFaults(cells[4], int64(gap.Missing))
	})
	body := followRows(s, table, "No gaps", func() ([]scl.PacketGap, error) {
		gaps, err := control.Decode[[]scl.PacketGap]("the list of gaps", recent.Value().Text)
		slices.Reverse(gaps)
		return gaps, err
	})
	return kit.NewFlushPanel("Sequence gaps", gapColumns.withHeader(body), kit.NewText("Newest first", kit.Caption))
}
