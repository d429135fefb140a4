package filecheck

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"

	"mccs/engine/internal/text/textfile"
)

const notRead = ", which this program does not read"

// signatures tells binary formats by the bytes at an offset.
var signatures = []struct {
	at          int
	magic, look string
}{
	{0, "%PDF-", "a PDF document" + notRead},
	{0, "\xd0\xcf\x11\xe0", "an old Office file, such as .xls: save it as .xlsx or CSV"},
	{0, "PK\x03\x04", "a zip archive, or an office document other than an .xlsx workbook: unpack it, or save it as CSV"},
	{0, "BZh", "a bzip2 file that holds no FITS image: unpack it first"},
	{0, "\xfd7zXZ", "an xz file: unpack it first"},
	{0, "\x28\xb5\x2f\xfd", "a Zstandard file: unpack it first"},
	{0, "\x1f\x9d", "a Unix compress (.Z) file: unpack it first"},
	{0, "7z\xbc\xaf", "a 7-Zip archive: unpack it first"},
	{0, "Rar!\x1a", "a RAR archive: unpack it first"},
	{257, "ustar", "a tar archive: unpack it first"},
	{0, "\x89HDF", "an HDF5 or netCDF-4 file" + notRead},
	{0, "CDF\x01", "a netCDF file" + notRead},
	{0, "#ASDF", "an ASDF file" + notRead},
	{0, "XISF0100", "an XISF image: save it as FITS"},
	{0, "XTENSION=", "a FITS extension that has lost its primary header"},
	{0, "DAF/SPK", "a SPICE kernel: ask Horizons for an observer table in its place"},
	{0, "\x93NUMPY", "a NumPy array" + notRead},
	{0, "PAR1", "a Parquet table: save it as CSV"},
	{0, "SQLite format 3", "an SQLite database" + notRead},
	{0, "GIF8", "a GIF image: save it as PNG"},
	{8, "WEBP", "a WebP image: save it as PNG"},
	{0, "II+\x00", "a BigTIFF image: save it as TIFF or FITS"},
	{0, "MM\x00+", "a BigTIFF image: save it as TIFF or FITS"},
	{4, "ftyp", "a video, or a HEIF or raw photograph" + notRead},
	{8, "WAVE", "a WAV recording" + notRead},
	{0, "\x7fELF", "a program"},
	{0, "\xd4\xc3\xb2\xa1", "a network capture (pcap)" + notRead},
	{0, "\x0a\x0d\x0d\x0a", "a network capture (pcapng)" + notRead},
}

// binaryLook says what a file looks like from its first bytes. It returns "" for text.
func binaryLook(head []byte) string {
	for _, s := range signatures {
		if bytes.HasPrefix(head[min(s.at, len(head)):], []byte(s.magic)) {
			return s.look
		}
	}
	if unzipped, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		inside, _ := io.ReadAll(io.LimitReader(unzipped, headBytes)) // an error is expected, because head is only part of the file
		if _, err := textfile.Decode(inside); err == nil && len(inside) > 0 {
			return "text in gzip: unpack it first"
		}
		return "a gzip file that holds no FITS image: unpack it first"
	}
	const packetHeaderBytes = 6
	if len(head) > packetHeaderBytes && head[0]>>5 == 0 && head[2]>>6 == 3 { // CCSDS version 1, and a whole packet
		return "CCSDS packets: read them with mccs packets decode --dictionary FILE"
	}
	text, err := textfile.Decode(head)
	if err != nil && len(head) > 100 && bytes.Count(head, []byte{0}) == 1 { // perhaps text with a stray zero
		text, err = string(head), nil
	}
	isControl := func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\n\v\f\x1a\x1b", r) }
	if err == nil && len(strings.FieldsFunc(text, isControl)) < 8 {
		return ""
	}
	return fmt.Sprintf("binary data, beginning % x; if it holds packets, read them with mccs packets decode", head[:min(len(head), 8)])
}

var textLooks = []struct {
	pattern *regexp.Regexp
	look    string
}{
	{regexp.MustCompile(`^\s*$`), "blank text"},
	{regexp.MustCompile(`(?i)<!doctype html|<html`), "a web page (HTML), which a failed download may leave in a file's place"},
	{regexp.MustCompile(`^version https://git-lfs`), "a Git LFS pointer, and not the file that it stands for"},
	{regexp.MustCompile(`^\{\\rtf`), "rich text (RTF): save it as plain text"},
	{regexp.MustCompile(`^\s*(\{\s*["}]|\[\s*[\[{"\d\]-])`), "JSON"},
	{regexp.MustCompile(`(?m)^(CRVAL1|NAXIS1|BITPIX) *=`), "a FITS header as text, with no image"},
	{regexp.MustCompile(`(?m)^1 \d{5}[A-Z] .*\n2 \d{5} `), "a satellite's two-line elements" + notRead},
	{regexp.MustCompile(`^#!`), "a script for another program"},
}

// textLook says what a text of no known kind looks like.
func textLook(text string) string {
	text = text[:min(len(text), 16<<10)]
	for _, l := range textLooks {
		if l.pattern.MatchString(text) {
			return l.look
		}
	}
	text = strings.TrimSpace(text)
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // the text is decoded already
	for strings.HasPrefix(text, "<") {
		token, err := decoder.Token()
		if err != nil {
			break
		}
		if root, ok := token.(xml.StartElement); ok {
			return fmt.Sprintf("XML whose root element is <%.60s>", root.Name.Local)
		}
	}
	first, rest, _ := strings.Cut(text, "\n")
	second, _, _ := strings.Cut(rest, "\n")
	for _, separator := range []string{"\t", ",", ";", "|"} {
		if n := strings.Count(first, separator); n > 0 && n == strings.Count(second, separator) {
			return fmt.Sprintf("a table of %d columns, headed %.80q; a request list needs columns for RA and Dec", n+1, first)
		}
	}
	return fmt.Sprintf("plain text, beginning %.60q", first)
}
