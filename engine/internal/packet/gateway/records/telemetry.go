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
	// partialExtension follows the name of a file that is still being written.
	partialExtension = ".part"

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
	file *partialFile
}

// partialFile is a telemetry file that is still being written. Its quality list and gap list
// are added when it is finished. Its header has a fixed length, so it can be updated in place.
type partialFile struct {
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

func (part *partialFile) covers(at time.Time) bool {
	return !at.Before(part.end) && at.Sub(part.start) < fileSpan
}

func (part *partialFile) header() []byte {
	return fmt.Appendf(nil, "DATATYPE= ARCHIVED REAL-TIME TELEMETRY\nFILENAME= %s\nAPID= %04X\nDATE_CRE= %s\n"+
		"NUM_PACK= %-10d\nSTARTIME= %s\nENDTIME= %s\n"+
		"COMMENT= The file's name and times are the ECS system times of reception\nEND\n",
		part.name, part.apid, part.created.Format(group.TimeLayout), part.packets,
		part.start.Format(group.TimeLayout), part.end.Format(group.TimeLayout))
}

// addPacket adds a packet to the counts and the lists, but does not write it.
func (part *partialFile) addPacket(p, last Packet) {
	var flags byte
	if g, found := p.gapAfter(last); found {
		flags |= sequenceError
		part.gaps = binary.BigEndian.AppendUint32(part.gaps, part.lastStart)
		part.gaps = binary.BigEndian.AppendUint16(part.gaps, g.from)
		part.gaps = binary.BigEndian.AppendUint16(part.gaps, g.to)
	}
	if p.FillAt != 0 {
		flags |= lengthWrong | holdsFill
	}
	if flags != 0 {
		part.quality = binary.BigEndian.AppendUint32(part.quality, part.size)
		part.quality = binary.BigEndian.AppendUint16(part.quality, p.sequence())
		part.quality = append(part.quality, flags, 0, 0, 0, 0, 0)
		part.quality = binary.BigEndian.AppendUint16(part.quality, p.FillAt)
	}
	part.packets++
	part.lastStart = part.size
	part.size += uint32(len(p.Bytes))
}

func (r *Recorder) isFull(part *partialFile) bool {
	return int64(part.size) >= min(maxFileSize, r.bound/16) || len(part.quality) >= maxListSize
}

func (r *Recorder) archive(p Packet) (err error) {
	s := r.streams[p.Name]
	if s == nil {
		s = &stream{}
		r.streams[p.Name] = s
	}
	if part := s.file; part != nil && (!part.covers(p.At) || r.isFull(part)) {
		if err := r.finish(s); err != nil {
			return err
		}
	}
	if s.file == nil {
		s.file, err = newPartialFile(r.folders.Telemetry.Sub(p.Name), p)
		if err != nil {
			return err
		}
		r.count(len(s.file.header()))
	}
	part, last := s.file, s.last
	part.addPacket(p, last)
	part.unwritten = append(part.unwritten, p.Bytes...)
	part.end = p.At
	s.last = p
	r.count(len(p.Bytes))
	return r.reportGap(p, last)
}

// newPartialFile names the file after its first packet's time. If that name is in use, it
// tries each following second, since a simulated flight can pass the same time twice.
func newPartialFile(folder datadir.Folder, first Packet) (*partialFile, error) {
	part := &partialFile{apid: first.apid(), created: first.At, start: first.At, end: first.At, lastStart: math.MaxUint32}
	for at := first.At; ; at = at.Add(time.Second) {
		part.name = first.Name + at.Format("_060102_150405") + "X.REL"
		part.path = filepath.Join(folder.Path(), part.name)
		if _, err := os.Lstat(part.path); err == nil {
			continue
		}
		var err error
		part.file, err = folder.Open(part.name+partialExtension, os.O_RDWR|os.O_CREATE|os.O_EXCL)
		if err == nil {
			return part, nil
		} else if !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
	}
}

// save writes a stream's packets to its file. After a failure the partial file is left
// on disk, and the next start recovers it.
func (r *Recorder) save(s *stream) error {
	part := s.file
	if len(part.unwritten) == 0 {
		return nil
	}
	header := part.header()
	_, err := part.file.WriteAt(part.unwritten, int64(len(header))+int64(part.size)-int64(len(part.unwritten)))
	part.unwritten = nil
	if err == nil {
		_, err = part.file.WriteAt(header, 0)
	}
	if err != nil {
		s.file = nil
		return errors.Join(err, part.file.Close())
	}
	return nil
}

func (r *Recorder) finish(s *stream) error {
	if err := r.save(s); err != nil {
		return err
	}
	part := s.file
	s.file = nil
	var lists []byte
	for _, list := range [][]byte{part.quality, part.gaps} {
		lists = append(binary.BigEndian.AppendUint32(lists, uint32(len(list))), list...)
	}
	r.count(len(lists))
	header := part.header()
	end := int64(len(header)) + int64(part.size)
	_, headerErr := part.file.WriteAt(header, 0)
	_, listErr := part.file.WriteAt(lists, end)
	truncateErr := part.file.Truncate(end + int64(len(lists)))
	syncErr := part.file.Sync()
	closeErr := part.file.Close()
	if err := errors.Join(headerErr, listErr, truncateErr, syncErr, closeErr); err != nil {
		return err
	}
	return os.Rename(part.path+partialExtension, part.path)
}

func (r *Recorder) recoverPartialFiles() (err error) {
	for _, folder := range r.apidFolders() {
		for _, name := range folder.Names() {
			if name, isPartial := strings.CutSuffix(name, partialExtension); isPartial {
				err = errors.Join(err, r.recoverPartialFile(folder, name))
			}
		}
	}
	return err
}

// recoverPartialFile keeps the whole packets that the header counts, and finishes the file.
// It finds their gaps again, but cannot tell where the padding of a short packet began.
func (r *Recorder) recoverPartialFile(folder datadir.Folder, name string) error {
	file, err := folder.Open(name+partialExtension, os.O_RDWR)
	if err != nil {
		return err
	}
	part := &partialFile{file: file, name: name, path: filepath.Join(folder.Path(), name), lastStart: math.MaxUint32}
	in := bufio.NewReader(file)
	header := make([]byte, len(part.header()))
	_, _ = io.ReadFull(in, header) // a header that is cut short counts no packets
	var counted int
	times := map[string]*time.Time{"DATE_CRE": &part.created, "STARTIME": &part.start, "ENDTIME": &part.end}
	for line := range bytes.Lines(header) {
		keyword, value, _ := strings.Cut(strings.TrimSpace(string(line)), "= ")
		if keyword == "NUM_PACK" {
			_, _ = fmt.Sscan(value, &counted)
		} else if at := times[keyword]; at != nil {
			*at, _ = group.ParseTime(value)
		}
	}
	for last := (Packet{}); part.packets < counted; {
		primary, err := in.Peek(primaryHeaderSize)
		if err != nil {
			break
		}
		p := Packet{Bytes: make([]byte, primaryHeaderSize+int(binary.BigEndian.Uint16(primary[4:]))+1)}
		if _, err := io.ReadFull(in, p.Bytes); err != nil {
			break
		}
		part.addPacket(p, last)
		part.apid = p.apid()
		last = p
	}
	if part.packets == 0 {
		return errors.Join(file.Close(), os.Remove(part.path+partialExtension))
	}
	return r.finish(&stream{file: part})
}
