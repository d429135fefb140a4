// Package textfile reads text as people save it, so that every format's parser
// sees clean UTF-8 with line feeds.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// ReadFile returns the decoded text of a file of at most limit bytes.
func ReadFile(path string, limit int64) (string, error) {
	return ReadFS(os.DirFS(filepath.Dir(path)), filepath.Base(path), limit)
}

// ReadFS is like ReadFile, for a file in a file system. Errors name the file.
func ReadFS(folder fs.FS, name string, limit int64) (string, error) {
	info, err := fs.Stat(folder, name)
	if err != nil {
		return "", err
	}
	if !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return "", fmt.Errorf("%s is not an ordinary file", name)
	}
	file, err := folder.Open(name)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return "", err
	}
	if int64(len(data)) > limit {
		return "", fmt.Errorf("%s is larger than the limit of %d KiB", name, limit>>10)
	}
	text, err := Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return text, nil
}

var tidy = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

// Decode reads UTF-8, UTF-16 or Windows-1252. It drops byte-order marks, makes
// every line end a line feed, and makes no-break spaces plain.
func Decode(data []byte) (string, error) {
	text, _, err := DecodeWithNote(data)
	return text, err
}

// DecodeWithNote is Decode, and also returns a note for the user if it had to guess the encoding.
func DecodeWithNote(data []byte) (text, note string, err error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return "", "", errors.New("this is not text: it looks like a ZIP archive, or an office document")
	}
	if from := detectUTF16(data); from != nil {
		if data[0] == 0 || data[1] == 0 {
			note = "the file declares no encoding, and is read as UTF-16"
		}
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return "", "", err
		}
	} else if !utf8.Valid(data) {
		data, note = fromWindows1252(data)
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", "", errors.New("this is not text in UTF-8, UTF-16 or Windows-1252: it holds zero bytes")
	}
	const dosEndOfFile = "\x1a"
	return strings.TrimSuffix(tidy.Replace(string(data)), dosEndOfFile), note, nil
}

// detectUTF16 returns nil for any other encoding. It recognises UTF-16 without a
// byte-order mark by the zero byte in the first character.
func detectUTF16(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) >= 2 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) >= 2 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromWindows1252 converts text that is not valid UTF-8. Files are often pasted together
// from both encodings, and Windows-1252 is seldom valid UTF-8 by chance. So a sequence
// that is valid is kept, unless the stray bytes outnumber such sequences ten to one.
func fromWindows1252(data []byte) (converted []byte, note string) {
	var stray, valid, firstStray int
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			if stray == 0 {
				firstStray = i
			}
			stray++
		} else if size > 1 {
			valid++
		}
		i += size
	}
	isMixed := valid*10 >= stray
	converted = make([]byte, 0, len(data)+2*stray)
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if !isMixed || size == 1 {
			r, size = charmap.Windows1252.DecodeByte(data[i]), 1
		}
		converted = utf8.AppendRune(converted, r)
		i += size
	}
	line := 1 + bytes.Count(data[:firstStray], []byte("\n"))
	if isMixed {
		return converted, fmt.Sprintf("the file is UTF-8 but for some bytes, the first on line %d, which are read as Windows-1252", line)
	}
	return converted, fmt.Sprintf("the file is not UTF-8 (see line %d), and is read as Windows-1252; check its accented letters", line)
}
