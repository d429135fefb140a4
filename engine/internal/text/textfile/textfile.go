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
	if from := detect(data); from != nil {
		var err error
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return "", err
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not text in UTF-8, UTF-16 or Windows-1252: it holds zero bytes")
	}
	const dosEndOfFile = "\x1a"
	return strings.TrimSuffix(tidy.Replace(string(data)), dosEndOfFile), nil
}

// detect returns the encoding of data, or nil for UTF-8. It recognises UTF-16 without a
// byte-order mark by the zero byte in the first character.
func detect(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) >= 2 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) >= 2 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return nil
}
