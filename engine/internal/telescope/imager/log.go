package imager

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging"
	"mccs/imaging/fits"
)

// fitsRequest returns what a call adds to the FITS header. It returns nil if the call
// asks for the binary format, which has no such header.
func (s *Service) fitsRequest(call *command.Call) *fits.Request {
	if call.Text("type") == "binary" {
		return nil
	}
	return s.headerRequest(call)
}

func (s *Service) headerRequest(call *command.Call) *fits.Request {
	return &fits.Request{Time: s.Router.Loop.Now(), User: call.User, Role: call.Role, Comment: call.Text("comment")}
}

// imageToHK handles image_to_hk. For the binary format it only waits for a frame,
// because every frame is published in that format anyway.
func (s *Service) imageToHK(c *camera, call *command.Call) error {
	request := s.fitsRequest(call)
	pending, cancel := c.requestFrames(1)
	defer cancel()
	if err := c.await(call, pending, func() bool { return false }); err != nil {
		return err
	}
	packet := (<-pending.frames).packet
	item := ".ccd_image_data.packet"
	if request != nil {
		item = ".fits_data.fits"
		c.fitsData.Blob("fits", newLazyFITS(packet, *request)).Commit()
	}
	call.ReplyMessage("image %d is in %s", packet.frame.Serial, c.name.Source()+item)
	return nil
}

// series is the files of one log command.
type series struct {
	call            *command.Call
	folder          datadir.Folder
	stem, extension string
	numbered        bool
	// keepsOld skips the numbers of existing files. A name that the user did not choose
	// must not overwrite anything.
	keepsOld bool
	request  *fits.Request

	number  int
	written []string
}

func (s *Service) newSeries(c *camera, call *command.Call, count int, request *fits.Request) (*series, error) {
	files := &series{call: call, folder: s.Folder, extension: ".fits", numbered: count > 1, request: request}
	if files.request == nil {
		files.extension = ".bin"
	}
	if call.Has("file") {
		files.stem = strings.TrimSuffix(call.Written("file").Text, files.extension)
	} else {
		files.stem = call.User + "." + c.lowerName() + "_image"
		files.numbered, files.keepsOld = true, true
	}
	if err := cmp.Or(datadir.CheckName(files.stem), datadir.CheckName(files.name(count))); err != nil {
		return nil, command.Invalid("file: %w", err)
	}
	return files, nil
}

func (f *series) name(number int) string {
	if f.numbered {
		return fmt.Sprintf("%s.%d%s", f.stem, number, f.extension)
	}
	return f.stem + f.extension
}

// checkOwners refuses the whole series if it would replace another user's file.
func (f *series) checkOwners(count int) error {
	if f.keepsOld {
		return nil
	}
	names := make([]string, count)
	for i := range names {
		names[i] = f.name(i + 1)
	}
	return f.call.CheckOwner(f.folder, names...)
}

func (f *series) nextName() string {
	taken := map[string]bool{}
	if f.keepsOld {
		for _, name := range f.folder.Names() {
			taken[strings.ToLower(name)] = true
		}
	}
	for f.number++; taken[strings.ToLower(f.name(f.number))]; {
		f.number++
	}
	name, _ := f.folder.Find(f.name(f.number))
	return name
}

func (f *series) write(shot *Shot) error {
	file := loggedFile{name: f.nextName()}
	if f.request != nil {
		file.request = new(*f.request)
		file.request.FileName = file.name
	}
	if err := file.write(f.call, f.folder, cmp.Or(shot.solved, shot.packet)); err != nil {
		return err
	}
	shot.files = append(shot.files, file)
	f.written = append(f.written, file.name)
	return nil
}

// loggedFile is a file that holds a frame.
type loggedFile struct {
	name string
	// request is nil for the binary format.
	request *fits.Request
	// written tells whether the file has been replaced since.
	written os.FileInfo
}

func (f *loggedFile) write(call *command.Call, folder datadir.Folder, packet *lazyPacket) error {
	var content []byte
	if f.request == nil {
		content = packet.AppendTo(make([]byte, 0, packet.Size()+imaging.MaxPacketBytes))
	} else {
		content = packet.fitsFile(*f.request)
	}
	if err := call.ReplaceFile(folder, f.name, content); err != nil {
		return fmt.Errorf("cannot write %s: %w", folder.AircraftPath(f.name), err)
	}
	f.written, _ = os.Stat(filepath.Join(folder.Path(), f.name)) // without it, the file counts as replaced
	return nil
}

func (f *loggedFile) unchanged(folder datadir.Folder) bool {
	now, err := os.Stat(filepath.Join(folder.Path(), f.name))
	return err == nil && os.SameFile(now, f.written) && now.ModTime().Equal(f.written.ModTime())
}

// save handles cameras.save.
func (s *Service) save(c *camera, call *command.Call) error {
	shot, err := s.Latest(c.name)
	if err != nil {
		return err
	}
	files, err := s.newSeries(c, call, 1, s.headerRequest(call))
	if err != nil {
		return err
	}
	frames := make(chan *Shot, 1)
	frames <- shot
	close(frames)
	writing := s.startJob(func(ctx context.Context) error { return s.writeSeries(ctx, files, frames) })
	defer writing.stop()
	if err := writing.await(call); err != nil {
		return err
	}
	call.ReplyMessage("wrote image %d to %s", shot.packet.frame.Serial, files.folder.AircraftPath(files.written[0]))
	return nil
}

// log handles the command of that name. It ends once the last file is on disk.
func (s *Service) log(c *camera, call *command.Call) error {
	count := 1
	if call.Has("n_times") {
		count = call.Int("n_times")
	}
	files, err := s.newSeries(c, call, count, s.fitsRequest(call))
	if err != nil {
		return err
	}
	pending, cancel := c.requestFrames(count)
	defer cancel()
	writing := s.startJob(func(ctx context.Context) error {
		if err := files.checkOwners(count); err != nil {
			return err
		}
		return s.writeSeries(ctx, files, pending.frames)
	})
	defer writing.stop()
	lost := c.await(call, pending, writing.ended)
	cancel()
	close(pending.frames) // the frames that did arrive are still written
	if err := cmp.Or(writing.await(call), lost); err != nil {
		return err
	}
	first := files.folder.AircraftPath(files.written[0])
	if count == 1 {
		call.ReplyMessage("wrote %s", first)
	} else {
		call.ReplyMessage("wrote %s to %s", first, files.written[count-1])
	}
	return nil
}

func (s *Service) writeSeries(ctx context.Context, files *series, frames <-chan *Shot) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case shot, more := <-frames:
			if !more {
				return nil
			}
			s.diskMu.Lock()
			err := ctx.Err()
			if err == nil {
				err = files.write(shot)
			}
			s.diskMu.Unlock()
			if err != nil {
				return err
			}
		}
	}
}
