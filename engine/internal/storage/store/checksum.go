package store

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"strconv"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/boltfile"
)

// formatVersion rises, with a migration, when a record changes its meaning. A new bucket
// or a new optional field needs neither. A later format must be stamped as a bare
// number, because that is what every release refuses.
const formatVersion = 1

var (
	metaBucket = []byte("meta")
	versionKey = []byte("format_version")
)

// checksum is the exclusive or of every record's hash, so a commit can update it from
// the records that it changes.
type checksum [sha256.Size]byte

// toggle adds a record, or removes one that was added. It ignores a nil record.
func (c *checksum) toggle(at address, record []byte) {
	if record == nil {
		return
	}
	hash := sha256.Sum256(fmt.Appendf(nil, "%q%q%s", at.bucket, at.key, record))
	subtle.XORBytes(c[:], c[:], hash[:])
}

// stamp returns the value under versionKey. Release 0.2.0 accepts it, and replaces it with
// a bare 1. So a file that it has changed never has a checksum that is out of date.
func (c checksum) stamp() []byte {
	return fmt.Appendf(nil, `{"format":%d,"checksum":"%x"}`, formatVersion, c[:])
}

func (c checksum) save(tx *bolt.Tx) error {
	meta, err := tx.CreateBucketIfNotExists(metaBucket)
	if err != nil {
		return err
	}
	return meta.Put(versionKey, c.stamp())
}

// check reads every record, so that damage shows now and not in flight.
func check(tx *bolt.Tx, path string) (sum checksum, err error) {
	var stamp string
	if meta := tx.Bucket(metaBucket); meta != nil {
		stamp = string(meta.Get(versionKey))
	}
	if version, _ := strconv.Atoi(stamp); version > formatVersion {
		return sum, fmt.Errorf("%s has format %d and this release reads up to %d; use a newer release or another data folder",
			path, version, formatVersion)
	}
	err = tx.ForEach(func(name []byte, bucket *bolt.Bucket) error {
		if bucket == nil {
			return boltfile.ErrDamaged
		}
		return bucket.ForEach(func(key, record []byte) error {
			if !json.Valid(record) {
				return boltfile.ErrDamaged
			}
			if string(name) != string(metaBucket) {
				sum.toggle(address{string(name), string(key)}, record)
			}
			return nil
		})
	})
	isNew := tx.ID() <= 1 // bbolt numbers the first commit 2
	lacksChecksum := stamp == "1"
	if err == nil && !isNew && !lacksChecksum && stamp != string(sum.stamp()) {
		err = boltfile.ErrDamaged
	}
	return sum, err
}
