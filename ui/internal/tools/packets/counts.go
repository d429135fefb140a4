package packets

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// listIn returns the JSON list that an item holds, or none while it is not known.
func listIn[T any](item *app.Item) (list []T) {
	_ = json.Unmarshal([]byte(item.Value().Text), &list)
	return list
}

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

func apidsPanel(s *panel.Scope, links []link) fyne.CanvasObject {
	table := newTable(apidColumns, "No packet has come", func(row apidRow, cells []*kit.Text) {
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
	var listings []*app.Item
	for _, l := range links {
		listings = append(listings, l.item("apids"))
	}
	s.OnDraw(func() {
		var rows []apidRow
		for i, listing := range listings {
			for _, count := range listIn[scl.PacketCount](listing) {
				rows = append(rows, apidRow{links[i].name, count})
			}
		}
		table.Set(rows)
	})
	return kit.NewFlushPanel("Packets", apidColumns.withHeader(table), kit.NewText("Their items are under Data", kit.Caption))
}

var gapColumns = columns{
	{title: "UTC", width: 62},
	{title: "INSTRUMENT", width: 80, share: 2},
	{title: "APID", width: 36, share: 0.4, align: fyne.TextAlignTrailing},
	{title: "COUNTS", width: 104, share: 0.6, align: fyne.TextAlignTrailing},
	numberColumn("MISSING"),
}

func gapsPanel(s *panel.Scope) fyne.CanvasObject {
	table := newTable(gapColumns, "No gaps", func(gap scl.PacketGap, cells []*kit.Text) {
		cells[0].Set(format.Clock(gap.Time), theme.Muted)
		cells[1].SetText(gap.Instrument)
		cells[2].SetText(apidText(gap.APID))
		cells[3].SetText(fmt.Sprintf("%d to %d", gap.Before, gap.After))
		setFaults(cells[4], int64(gap.Missing))
	})
	recent := s.Item("packets.recent_gaps")
	s.OnDraw(func() {
		gaps := listIn[scl.PacketGap](recent)
		slices.Reverse(gaps)
		table.Set(gaps)
	})
	return kit.NewFlushPanel("Sequence gaps", gapColumns.withHeader(table), kit.NewText("Newest first", kit.Caption))
}
