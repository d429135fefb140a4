package boltfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/fnv"
	"math"
	"os"

	bolt "go.etcd.io/bbolt"
)

// These describe version 2 of bbolt's file format. Sizes and offsets are in bytes.
const (
	headerSize, elementSize, bucketHeaderSize = 16, 16, 16

	branchPage, leafPage, metaPage, freelistPage = 0x01, 0x02, 0x04, 0x10
	bucketElement                                = 0x01

	metaRoot, metaFreelist, metaTransaction, metaChecksum = 32, 48, 64, 72
)

var order = binary.NativeEndian

// pageChecker checks the structure that bbolt trusts. Without it, a damaged meta page
// undoes the last commit in silence, a damaged free list lets a later commit overwrite
// records, and a damaged link can make a read loop until memory runs out.
//
// An offset that leads outside its page causes a panic, which open takes for damage.
type pageChecker struct {
	file     *os.File
	pageSize int64
	// claimed marks the pages that have been found in use or free.
	claimed []bool
}

func checkPages(tx *bolt.Tx, file *os.File) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if info.Size() < tx.Size() {
		return errors.New("it has been cut short")
	}
	pageSize := int64(tx.DB().Info().PageSize)
	c := pageChecker{file: file, pageSize: pageSize, claimed: make([]bool, tx.Size()/pageSize)}
	var current []byte
	for id := range uint64(2) {
		meta, err := c.read(id)
		if err != nil {
			return err
		}
		// The checksum does not cover the page's header.
		if kind, _ := kindAndCount(meta); kind != metaPage {
			return fmt.Errorf("page %d is of the wrong kind", id)
		}
		sum := fnv.New64a()
		_, _ = sum.Write(meta[headerSize:metaChecksum]) // a hash never fails
		if sum.Sum64() != order.Uint64(meta[metaChecksum:]) {
			return fmt.Errorf("page %d has the wrong checksum", id)
		}
		if order.Uint64(meta[metaTransaction:]) == uint64(tx.ID()) {
			current = meta
		}
	}
	if _, err := c.checkTree(order.Uint64(current[metaRoot:])); err != nil {
		return err
	}
	return c.checkFreelist(order.Uint64(current[metaFreelist:]))
}

func (c *pageChecker) claim(id uint64) error {
	if id >= uint64(len(c.claimed)) || c.claimed[id] {
		return fmt.Errorf("page %d is used twice, or lies outside the file", id)
	}
	c.claimed[id] = true
	return nil
}

// read claims and returns a page, with the pages that continue it.
func (c *pageChecker) read(id uint64) ([]byte, error) {
	if err := c.claim(id); err != nil {
		return nil, err
	}
	header := make([]byte, headerSize)
	if _, err := c.file.ReadAt(header, int64(id)*c.pageSize); err != nil {
		return nil, err
	}
	if order.Uint64(header) != id {
		return nil, fmt.Errorf("page %d has another page's number", id)
	}
	overflow := uint64(order.Uint32(header[12:]))
	for i := range overflow {
		if err := c.claim(id + 1 + i); err != nil {
			return nil, err
		}
	}
	page := make([]byte, int64(1+overflow)*c.pageSize)
	_, err := c.file.ReadAt(page, int64(id)*c.pageSize)
	return page, err
}

func kindAndCount(page []byte) (kind uint16, count int) {
	return order.Uint16(page[8:]), int(order.Uint16(page[10:]))
}

// checkTree checks a page and all below it, and returns its first key.
func (c *pageChecker) checkTree(id uint64) (firstKey []byte, err error) {
	page, err := c.read(id)
	if err != nil {
		return nil, err
	}
	kind, count := kindAndCount(page)
	if kind != branchPage || count == 0 {
		return c.checkLeaf(page)
	}
	for i := range count {
		element := page[headerSize+i*elementSize:]
		key := element[order.Uint32(element):][:order.Uint32(element[4:])]
		childKey, err := c.checkTree(order.Uint64(element[8:]))
		if err != nil {
			return nil, err
		}
		if !bytes.Equal(key, childKey) {
			return nil, fmt.Errorf("page %d has a wrong key", id)
		}
		if i == 0 {
			firstKey = key
		}
	}
	return firstKey, nil
}

func (c *pageChecker) checkLeaf(page []byte) (firstKey []byte, err error) {
	kind, count := kindAndCount(page)
	if kind != leafPage {
		return nil, errors.New("a page is of the wrong kind")
	}
	for i := range count {
		element := page[headerSize+i*elementSize:]
		data := element[order.Uint32(element[4:]):]
		keySize := order.Uint32(element[8:])
		value := data[keySize:][:order.Uint32(element[12:])]
		if i == 0 {
			firstKey = data[:keySize]
		}
		if order.Uint32(element)&bucketElement == 0 {
			continue
		}
		if root := order.Uint64(value); root != 0 {
			_, err = c.checkTree(root)
		} else { // a small bucket holds its one page itself
			_, err = c.checkLeaf(value[bucketHeaderSize:])
		}
		if err != nil {
			return nil, err
		}
	}
	return firstKey, nil
}

func (c *pageChecker) checkFreelist(id uint64) error {
	if id == math.MaxUint64 { // the file keeps no list
		return nil
	}
	page, err := c.read(id)
	if err != nil {
		return err
	}
	kind, count := kindAndCount(page)
	if kind != freelistPage {
		return errors.New("the list of free pages is missing")
	}
	ids := page[headerSize:]
	if count == math.MaxUint16 { // a long list begins with its length
		count = int(order.Uint64(ids))
		ids = ids[8:]
	}
	for i := range count {
		if err := c.claim(order.Uint64(ids[8*i:])); err != nil {
			return err
		}
	}
	return nil
}
