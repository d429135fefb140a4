package imager

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging/fits"
)

// fitsRequest returns nil for a call that asks for binary, which has no header to fill.
func (s *service) fitsRequest(call *command.Call) *fits.Request {
	if call.Text("type") == "binary" {
		return nil
	}
	return &fits.Request{Time: s.Router.Loop.Now(), User: call.User, Role: call.Role, Comment: call.Text("comment")}
}

// imageToHK handles image_to_hk. In binary, every frame is published anyway.
func (s *service) imageToHK(c *camera, call *command.Call) error {
	request := s.fitsRequest(call)
	o, withdraw := c.order(1)
	defer withdraw()
	if err := c.await(call, o, func() bool { return false }); err != nil {
		return err
	}
	packet, item := <-o.frames, ".ccd_image_data.packet"
	if request != nil {
		item = ".fits_data.fits"
		c.fitsData.Blob("fits", lazyFITS{packet, *request}).Commit()
	}
	call.ReplyMessage("image %d is in %s", packet.frame.Serial, c.name.Source()+item)
	return nil
}

// series is the files of one log command.
type series struct {
	folder          datadir.Folder
	stem, extension string
	numbered        bool
	// keepsOld passes over the numbers that are taken. A name that the user did not
	// choose must not overwrite anything.
	keepsOld bool
	request  *fits.Request

	number  int
	written []string
}

func (s *service) newSeries(c *camera, call *command.Call, count int) (*series, error) {
	files := &series{folder: s.Folder, extension: ".fits", numbered: count > 1, request: s.fitsRequest(call)}
	if files.request == nil {
		files.extension = ".bin"
	}
	if call.Has("file") {
		files.stem = strings.TrimSuffix(call.Written("file").Text, files.extension)
	} else {
		files.stem, files.numbered, files.keepsOld = call.User+"."+c.lowerName()+"_image", true, true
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

func (f *series) write(packet *lazyPacket) error {
	name := f.nextName()
	var content []byte
	if f.request == nil {
		content = packet.AppendTo(nil)
	} else {
		f.request.FileName = name
		content = lazyFITS{packet, *f.request}.AppendTo(nil)
	}
	if err := f.folder.Replace(name, content, 0o644); err != nil {
		return fmt.Errorf("cannot write %s: %w", f.folder.AircraftPath(name), err)
	}
	f.written = append(f.written, name)
	return nil
}

// log handles the command of that name. It ends once the last file is on disk.
func (s *service) log(c *camera, call *command.Call) error {
	count := 1
	if call.Has("n_times") {
		count = call.Int("n_times")
	}
	files, err := s.newSeries(c, call, count)
	if err != nil {
		return err
	}
	o, withdraw := c.order(count)
	defer withdraw()
	writing := s.begin(func(ctx context.Context) error { return s.writeSeries(ctx, files, o.frames) })
	defer writing.stop()
	lost := c.await(call, o, writing.ended)
	withdraw()
	close(o.frames) // what did come is still written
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

func (s *service) writeSeries(ctx context.Context, files *series, frames <-chan *lazyPacket) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case packet, more := <-frames:
			if !more {
				return nil
			}
			s.disk.Lock()
			err := ctx.Err()
			if err == nil {
				err = files.write(packet)
			}
			s.disk.Unlock()
			if err != nil {
				return err
			}
		}
	}
}
