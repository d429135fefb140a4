package account

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
)

// MaxPassword is the longest password, in bytes.
const MaxPassword = 256

// minPassword is in characters. It is the least that NIST SP 800-63B allows.
const minPassword = 8

// CheckStrength returns why a new password is too weak, or nil. Users accepts such a
// password all the same, since scripts written for earlier releases may give one.
func CheckStrength(password string) error {
	if utf8.RuneCountInString(password) < minPassword {
		return fmt.Errorf("a password of fewer than %d characters is easy to guess", minPassword)
	}
	return nil
}

// hash is a salted Argon2id hash, stored in the PHC string format.
type hash struct {
	memoryKiB, passes uint32
	salt, key         []byte
}

const (
	// The minimum that OWASP advises for Argon2id.
	memoryKiB, passes = 19 << 10, 2
	keyLength         = 32
	hashPrefix        = "$argon2id$v=19$m=%d,t=%d,p=1$"
)

// hashSlots limits how many hashes are computed at once, and so the memory that many logins can
// take.
var hashSlots = make(chan struct{}, 2)

// derive computes a password's key. It returns nil if ctx ends while it waits for a free slot.
func (h hash) derive(ctx context.Context, password string) []byte {
	select {
	case hashSlots <- struct{}{}:
	case <-ctx.Done():
		return nil
	}
	defer func() { <-hashSlots }()
	return argon2.IDKey([]byte(password), h.salt, h.passes, h.memoryKiB, 1, keyLength)
}

func newHash(password string) (hash, error) {
	if password == "" || len(password) > MaxPassword {
		return hash{}, fmt.Errorf("a password has 1 to %d bytes", MaxPassword)
	}
	h := hash{memoryKiB: memoryKiB, passes: passes, salt: []byte(rand.Text())}
	h.key = h.derive(context.Background(), password)
	return h, nil
}

func (h hash) matches(ctx context.Context, password string) bool {
	key := h.derive(ctx, password)
	return key != nil && subtle.ConstantTimeCompare(key, h.key) == 1
}

func (h hash) String() string {
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf(hashPrefix, h.memoryKiB, h.passes) + encode(h.salt) + "$" + encode(h.key)
}

func parseHash(text string) (h hash, ok bool) {
	const maxMemoryKiB, maxPasses = 256 << 10, 16
	var rest string
	_, err := fmt.Sscanf(text, hashPrefix+"%s", &h.memoryKiB, &h.passes, &rest)
	salt, key, _ := strings.Cut(rest, "$")
	h.salt, _ = base64.RawStdEncoding.DecodeString(salt)
	h.key, _ = base64.RawStdEncoding.DecodeString(key)
	return h, err == nil && len(h.salt) > 0 && len(h.key) == keyLength &&
		h.memoryKiB <= maxMemoryKiB && 1 <= h.passes && h.passes <= maxPasses
}
