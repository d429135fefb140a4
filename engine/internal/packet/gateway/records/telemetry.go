package records

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/storage/datadir"
)

const (
	// fileSpan is the mission time that one file covers.
	fileSpan = 2 * time.Hour
	// maxFileSize keeps the files of a fast link to a convenient size. maxListSize limits
	// the lists of a faulty link, which stay in memory until their file is finished.
	maxFileSize = 64 << 20
	maxListSize = 1 << 20
	// draftExtension follows the name of a file that is still being written.
	draftExtension = ".part"

	primaryHeaderSize = 6
	sequenceMask      = 0x3FFF
	// These are the error type flags of Appendix C, where bit 0 is the most significant.
	lengthWrong, sequenceError, holdsFill = 0x20, 0x04, 0x01
)

// Packet is a whole CCSDS packet.
type Packet struct {
	// Name stands for its APID in the names of files: at most six letters and digits.
	Name  string
	Bytes []byte
	At    time.Time
	// FillAt is the offset of the zeros that pad a short packet, or 0.
	FillAt uint16
}

func (p Packet) apid() uint16     { return binary.BigEndian.Uint16(p.Bytes) & 0x7FF }
func (p Packet) sequence() uint16 { return binary.BigEndian.Uint16(p.Bytes[2:]) & sequenceMask }

// gapAfter returns the counts that are missing between an earlier packet and this
// one. A count that repeats leaves none.
func (p Packet) gapAfter(last Packet) (g gap, found bool) {
	if last.Bytes == nil || (p.sequence()-last.sequence())&sequenceMask <= 1 {
		return gap{}, false
	}
	return gap{
		name: p.Name, apid: p.apid(),
		from: (last.sequence() + 1) & sequenceMask, to: (p.sequence() - 1) & sequenceMask,
		start: last.At, stop: p.At,
	}, true
}

// stream is the packets of one APID.
type stream struct {
	last Packet
	file *draft
}

// partialFile is a telemetry file that is still being written. Its quality list and gap list
// are added when it is finished. Its header has a fixed length, so it can be updated in place.
type draft struct {
	file            *os.File
	path, name      string
	apid            uint16
	created         time.Time
	start, end      time.Time
	packets         int
	size, lastStart uint32
	unwritten       []byte
	quality, gaps   []byte
}

func (d *draft) covers(at time.Time) bool { return !at.Before(d.end) && at.Sub(d.start) < fileSpan }

func (d *draft) header() []byte {
	return fmt.Appendf(nil, "DATATYPE= ARCHIVED REAL-TIME TELEMETRY\nFILENAME= %s\nAPID= %04X\nDATE_CRE= %s\n"+
		"NUM_PACK= %-10d\nSTARTIME= %s\nENDTIME= %s\n"+
		"COMMENT= The file's name and times are the ECS system times of reception\nEND\n",
		d.name, d.apid, d.created.Format(group.TimeLayout), d.packets, d.start.Format(group.TimeLayout), d.end.Format(group.TimeLayout))
}

// addPacket adds a packet to the counts and the lists, but does not write it.
func (d *draft) note(p, last Packet) {
	var flags byte
	if g, found := p.gapAfter(last); found {
		flags |= sequenceError
		d.gaps = binary.BigEndian.AppendUint32(d.gaps, d.lastStart)
		d.gaps = binary.BigEndian.AppendUint16(d.gaps, g.from)
		d.gaps = binary.BigEndian.AppendUint16(d.gaps, g.to)
	}
	if p.FillAt != 0 {
		flags |= lengthWrong | holdsFill
	}
	if flags != 0 {
		d.quality = binary.BigEndian.AppendUint32(d.quality, d.size)
		d.quality = binary.BigEndian.AppendUint16(d.quality, p.sequence())
		d.quality = append(d.quality, flags, 0, 0, 0, 0, 0)
		d.quality = binary.BigEndian.AppendUint16(d.quality, p.FillAt)
	}
	d.packets++
	d.lastStart = d.size
	d.size += uint32(len(p.Bytes))
}

func (k *Recorder) archive(p Packet) (err error) {
	s := k.streams[p.Name]
	if s == nil {
		s = &stream{}
		k.streams[p.Name] = s
	}
	if d := s.file; d != nil && (!d.covers(p.At) || int64(d.size) >= min(maxFileSize, k.bound/16) || len(d.quality) >= maxListSize) {
		if err := k.finish(s); err != nil {
			return err
		}
	}
	if s.file == nil {
		s.file, err = newDraft(k.folders.Telemetry.Sub(p.Name), p)
		if err != nil {
			return err
		}
		k.count(len(s.file.header()))
	}
	d, last := s.file, s.last
	d.note(p, last)
	d.unwritten = append(d.unwritten, p.Bytes...)
	d.end = p.At
	s.last = p
	k.count(len(p.Bytes))
	return k.reportGap(p, last)
}

// newPartialFile names the file after its first packet's time. If that name is in use, it
// tries each following second, since a simulated flight can pass the same time twice.
func newDraft(folder datadir.Folder, first Packet) (*draft, error) {
	d := &draft{apid: first.apid(), created: first.At, start: first.At, end: first.At, lastStart: math.MaxUint32}
	for at := first.At; ; at = at.Add(time.Second) {
		d.name = first.Name + at.Format("_060102_150405") + "X.REL"
		d.path = filepath.Join(folder.Path(), d.name)
		if _, err := os.Lstat(d.path); err == nil {
			continue
		}
		var err error
		d.file, err = folder.Open(d.name+draftExtension, os.O_RDWR|os.O_CREATE|os.O_EXCL)
		if err == nil {
			return d, nil
		} else if !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
	}
}

// save writes a stream's packets to its file. After a failure the partial file is left
// on disk, and the next start recovers it.
func (k *Recorder) save(s *stream) error {
	d := s.file
	if len(d.unwritten) == 0 {
		return nil
	}
	header := d.header()
	_, err := d.file.WriteAt(d.unwritten, int64(len(header))+int64(d.size)-int64(len(d.unwritten)))
	d.unwritten = nil
	if err == nil {
		_, err = d.file.WriteAt(header, 0)
	}
	if err != nil {
		s.file = nil
		return errors.Join(err, d.file.Close())
	}
	return nil
}

func (k *Recorder) finish(s *stream) error {
	if err := k.save(s); err != nil {
		return err
	}
	d := s.file
	s.file = nil
	var lists []byte
	for _, list := range [][]byte{d.quality, d.gaps} {
		lists = append(binary.BigEndian.AppendUint32(lists, uint32(len(list))), list...)
	}
	k.count(len(lists))
	header := d.header()
	end := int64(len(header)) + int64(d.size)
	_, headerErr := d.file.WriteAt(header, 0)
	_, listErr := d.file.WriteAt(lists, end)
	truncateErr := d.file.Truncate(end + int64(len(lists)))
	syncErr := d.file.Sync()
	closeErr := d.file.Close()
	if err := errors.Join(headerErr, listErr, truncateErr, syncErr, closeErr); err != nil {
		return err
	}
	return os.Rename(d.path+draftExtension, d.path)
}

func (k *Recorder) recoverDrafts() (err error) {
	for _, folder := range k.apidFolders() {
		for _, name := range folder.Names() {
			if name, isDraft := strings.CutSuffix(name, draftExtension); isDraft {
				err = errors.Join(err, k.recoverDraft(folder, name))
			}
		}
	}
	return err
}

// recoverPartialFile keeps the whole packets that the header counts, and finishes the file.
// It finds their gaps again, but cannot tell where the padding of a short packet began.
func (k *Recorder) recoverDraft(folder datadir.Folder, name string) error {
	file, err := folder.Open(name+draftExtension, os.O_RDWR)
	if err != nil {
		return err
	}
	d := &draft{file: file, name: name, path: filepath.Join(folder.Path(), name), lastStart: math.MaxUint32}
	in := bufio.NewReader(file)
	header := make([]byte, len(d.header()))
	_, _ = io.ReadFull(in, header) // a header that is cut short counts no packets
	var counted int
	times := map[string]*time.Time{"DATE_CRE": &d.created, "STARTIME": &d.start, "ENDTIME": &d.end}
	for line := range bytes.Lines(header) {
		keyword, value, _ := strings.Cut(strings.TrimSpace(string(line)), "= ")
		if keyword == "NUM_PACK" {
			_, _ = fmt.Sscan(value, &counted)
		} else if at := times[keyword]; at != nil {
			*at, _ = group.ParseTime(value)
		}
	}
	for last := (Packet{}); d.packets < counted; {
		primary, err := in.Peek(primaryHeaderSize)
		if err != nil {
			break
		}
		p := Packet{Bytes: make([]byte, primaryHeaderSize+int(binary.BigEndian.Uint16(primary[4:]))+1)}
		if _, err := io.ReadFull(in, p.Bytes); err != nil {
			break
		}
		d.note(p, last)
		d.apid = p.apid()
		last = p
	}
	if d.packets == 0 {
		return errors.Join(file.Close(), os.Remove(d.path+draftExtension))
	}
	return k.finish(&stream{file: d})
}
