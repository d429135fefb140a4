package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/fits"
)

// maxTextWidth is the most characters in a FITS table's cell.
const maxTextWidth = 4096

// WriteFITS writes the table as a binary table, and returns how many rows it has.
func (t *Table) WriteFITS(ctx context.Context, file io.WriterAt) (count int, err error) {
	widths, err := t.textWidths(ctx)
	if err != nil {
		return 0, err
	}
	columns := []fits.Column{{Name: "UNIX_TIME", Unit: "s", Type: fits.Float64}}
	var unitNames fits.Header
	for i, c := range t.columns {
		columns = append(columns, fits.Column{Name: c.Path, Unit: fitsUnit(c.Units), Type: fitsType(c), Count: max(c.width(), widths[i])})
		if c.Units != "" {
			unitNames = append(unitNames, fits.Text("UNIT"+strconv.Itoa(len(columns)), c.Units, "the column's unit, as the MCCS names it"))
		}
	}
	table, err := fits.NewTable(file, columns, append(fits.Header{
		fits.Text("EXTNAME", "HOUSEKEEPING", ""), fits.Text("ARKRUN", t.Run.ID, "the archive's run"),
		fits.Bool("SIMULATE", Simulated(ctx, t.Run), "whether the hardware was simulated"),
		fits.Comment("UNIX_TIME counts UTC seconds from 1970, without leap seconds."),
	}, unitNames...))
	if err != nil {
		return 0, err
	}
	err = t.rows(ctx, func(at float64, cells []scl.Element) error {
		table.Numbers(at)
		for i, cell := range cells {
			switch valid := cell.Status == scl.Valid; {
			case t.columns[i].Variable() && valid:
				table.Text(string(cell.Bytes))
			case t.columns[i].Variable():
				table.Text("")
			case valid:
				table.Numbers(cell.Numbers...)
			default:
				table.Numbers(math.NaN())
			}
		}
		count++
		return table.EndRow()
	})
	if table.Cut() > 0 {
		t.Warn(fmt.Sprintf("%d texts were cut to %d characters; a CSV file holds them whole", table.Cut(), maxTextWidth))
	}
	return count, errors.Join(err, table.Flush())
}

// Simulated reports whether a run says that its hardware was simulated.
func Simulated(ctx context.Context, run *runs.Run) bool {
	c := runs.NewCursor(ctx, run.Sources["sim"], runs.Scan{Only: []string{"sim.simulated"}, Warn: func(string) {}})
	defer c.Close()
	if !c.Next() {
		return false
	}
	fields, err := c.Fields()
	return err == nil && fields.Float("") != 0
}

// fitsType leaves an integer column's least value free to mean a missing one.
func fitsType(c column) fits.Type {
	switch scalar, _ := c.Layout(); {
	case c.Variable():
		return fits.String
	case c.Rep == "BOOL4":
		return fits.Logical
	case scalar == "FLOAT8" || c.Rep == "TIME8":
		return fits.Float64
	case scalar == "FLOAT4":
		return fits.Float32
	case scalar == "INT4" || scalar == "UINT4":
		return fits.Int64
	}
	return fits.Int32
}

// textWidths returns the width of each text column. That takes an extra pass over the
// data, because a FITS table's header gives the widths before any row.
func (t *Table) textWidths(ctx context.Context) ([]int, error) {
	widths := make([]int, len(t.columns))
	if !slices.ContainsFunc(t.columns, func(c column) bool { return c.Variable() }) {
		return widths, nil
	}
	quiet := *t
	quiet.Warn = func(string) {}
	var escaped []byte
	return widths, quiet.rows(ctx, func(_ float64, cells []scl.Element) error {
		for i, cell := range cells {
			if cell.Status == scl.Valid && len(cell.Bytes) > 0 {
				escaped = strconv.AppendQuoteToASCII(escaped[:0], string(cell.Bytes))
				widths[i] = min(max(widths[i], len(escaped)-2), maxTextWidth)
			}
		}
		return nil
	})
}

// Frames writes each frame of some cameras to a FITS file of its own in a folder. A camera
// is named "wfi", "ffi" or "fpi", and "all" means every one. It returns how many it wrote.
func (r Request) Frames(ctx context.Context, cameras []string, folder string) (count int, err error) {
	var addresses []string
	for _, name := range cameras {
		before := len(addresses)
		for camera := range imaging.Camera(imaging.CameraCount) {
			if strings.EqualFold(name, "all") || strings.EqualFold(name, camera.String()) || strings.EqualFold(name, camera.Source()) {
				addresses = append(addresses, runs.ImageAddress(camera))
			}
		}
		if len(addresses) == before {
			return 0, fmt.Errorf("'%.40s' is not wfi, ffi, fpi or all", name)
		}
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return 0, err
	}
	var frame imaging.Frame
	sources, scan := r.Scan(addresses)
	err = r.Run.Merge(ctx, sources, scan, func(c *runs.Cursor) error {
		fields, err := c.Fields()
		if err != nil {
			return err
		}
		stamp := runs.Time(c.Record().Time).Format("20060102T150405.000Z")
		if err := frame.DecodePacket(fields.Value(runs.PacketItem[1:]).Bytes); err != nil {
			r.Warn(fmt.Sprintf("skipped the frame of %s at %s: %v", c.Record().Group.Address, stamp, err))
			return nil
		}
		name := fmt.Sprintf("%s_%s_%d.fits", strings.ToLower(frame.Camera.String()), stamp, frame.Serial)
		count++
		return CreateFile(filepath.Join(folder, name), func(file *os.File) error {
			return fits.WriteFrame(file, &frame, fits.Request{FileName: name, Comment: "Exported from the archive"})
		})
	})
	return count, err
}
