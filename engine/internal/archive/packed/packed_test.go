package packed

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"
)

func sample(t testing.TB, size int) (content, stored []byte) {
	random := rand.New(rand.NewPCG(1, 2))
	for range size {
		content = append(content, byte(random.IntN(8)))
	}
	var out bytes.Buffer
	if err := Write(t.Context(), &out, bytes.NewReader(content), int64(size), SmallFrames); err != nil {
		t.Fatal(err)
	}
	return content, out.Bytes()
}

func save(t testing.TB, stored []byte) string {
	path := filepath.Join(t.TempDir(), "a.ark.zst")
	if err := os.WriteFile(path, stored, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func readAll(path string) ([]byte, error) {
	file, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.NewSectionReader(file, 0, file.Size))
}

func TestAnyPartReadsBackUnderEitherName(t *testing.T) {
	for _, size := range []int{0, 1, firstFrameBytes, firstFrameBytes + 1, 5*SmallFrames + 7} {
		content, stored := sample(t, size)
		file, err := Open(PlainName(save(t, stored)))
		if err != nil || file.Size != int64(size) {
			t.Fatalf("%d bytes: %v", size, err)
		}
		for range 50 {
			from := rand.IntN(size + 1)
			part := make([]byte, rand.IntN(size-from+1))
			if _, err := file.ReadAt(part, int64(from)); err != nil || !bytes.Equal(part, content[from:][:len(part)]) {
				t.Fatalf("%d bytes from %d of %d differ: %v", len(part), from, size, err)
			}
		}
		file.Close()
	}
}

func TestTheZstdProgramRestoresAFile(t *testing.T) {
	if _, err := exec.LookPath("zstd"); err != nil {
		t.Skip("zstd is not installed")
	}
	content, stored := sample(t, 3*SmallFrames)
	restored, err := exec.Command("zstd", "-dc", save(t, stored)).Output()
	if err != nil || !bytes.Equal(restored, content) {
		t.Errorf("it gave %d bytes: %v", len(restored), err)
	}
}

func TestADamagedFrameIsNamedAndNeverRead(t *testing.T) {
	_, stored := sample(t, firstFrameBytes+3*SmallFrames)
	stored[len(stored)/2] ^= 1
	_, err := readAll(save(t, stored))
	if damage, ok := errors.AsType[*DamageError](err); !ok || damage.From != firstFrameBytes+SmallFrames || damage.To != damage.From+SmallFrames {
		t.Errorf("the error is %v", err)
	}
}

// withTable repeats a frame, and claims a size for each.
func withTable(frame []byte, count, claimed int) []byte {
	put := binary.LittleEndian.AppendUint32
	stored := put(put(bytes.Repeat(frame, count), tableMagic), uint32(count*rowBytes+footerBytes))
	for range count {
		stored = put(put(stored, uint32(len(frame))), uint32(claimed))
	}
	return put(append(put(stored, uint32(count)), 0), footerMagic)
}

func TestAHostileFileIsRefused(t *testing.T) {
	encoder, _ := zstd.NewWriter(nil)
	small, bomb := encoder.EncodeAll(make([]byte, 100), nil), encoder.EncodeAll(make([]byte, 8<<20), nil)
	sound := withTable(small, 2, 100)
	for want, stored := range map[string][]byte{
		"no table of frames":     sound[:len(sound)-1],
		"another program":        small,
		"table of frames is dam": sound[1:],
		"over the limit":         withTable(small, maxFrames+1, 100),
		"a frame holds":          withTable(bomb, 1, 8<<20),
		"would unpack to":        withTable(small, 3000, maxFrameBytes),
		"0 to 1000 is damaged":   withTable(bomb, 1, 1000),
		"size differs":           withTable(small, 1, 101),
	} {
		if _, err := readAll(save(t, stored)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func FuzzOpen(f *testing.F) {
	_, stored := sample(f, 300)
	f.Add(stored)
	f.Fuzz(func(t *testing.T, stored []byte) {
		if content, _ := readAll(save(t, stored)); len(content) > len(stored)/rowBytes*maxFrameBytes {
			t.Errorf("%d bytes gave %d", len(stored), len(content))
		}
	})
}
